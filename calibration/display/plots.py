"""Charts whose dots are calculated in the standard units, drawn in the laboratory's own."""

from collections.abc import Sequence
from dataclasses import replace

from calibration.display.units import ShownUnit
from lab.display.charts import Dot, Layer


def converted(layers: Sequence[Layer], y_unit: ShownUnit, x_unit: ShownUnit | None = None) -> list[Layer]:
    """For differences and other quantities without a zero point of their own."""

    def convert(dot: Dot) -> Dot:
        x = x_unit.of(dot.x) if x_unit and isinstance(dot.x, int | float) else dot.x
        return replace(dot, x=x, y=y_unit.of(dot.y), error=y_unit.of(dot.error))

    return [replace(layer, dots=[dot and convert(dot) for dot in layer.dots]) for layer in layers]
