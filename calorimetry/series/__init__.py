"""A calibration series: the heat capacity ε from runs of benzoic acid."""
