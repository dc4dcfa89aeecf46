"""Builders that the calibration tests share."""

from calorimetry import simulate_trace


def logger_text(rise_k):
    """A simulated logger's file with that true rise."""
    rows = (f"{minute * 60:.0f}\t{degrees:.4f}\n" for minute, degrees in simulate_trace(rise_k))
    return "Time (s)\tTemperature (°C)\n" + "".join(rows)
