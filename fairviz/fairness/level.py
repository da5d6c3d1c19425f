"""Holds a promised ratio. After rounding it may be irrational, so it is kept as its square."""

import math
from dataclasses import dataclass
from fractions import Fraction

from fairviz.base.exact import ratio_text

_LONGEST_READABLE_SQUARE = 9999


@dataclass(frozen=True, order=True)
class Level:
    square: Fraction

    @property
    def fraction(self) -> Fraction | None:
        """Returns the ratio itself, if it is rational."""
        root = Fraction(math.isqrt(self.square.numerator), math.isqrt(self.square.denominator))
        return root if root * root == self.square else None

    def __float__(self) -> float:
        fraction = self.fraction
        return math.sqrt(self.square) if fraction is None else float(fraction)

    def __str__(self) -> str:
        if (fraction := self.fraction) is not None:
            return ratio_text(fraction)
        if self.square.denominator > _LONGEST_READABLE_SQUARE:
            return f"≈{float(self):#.4g}"
        if self.square.numerator == 1:
            return f"1/√{self.square.denominator}"
        return f"√({self.square})"
