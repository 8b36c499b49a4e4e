"""What SET and Set() change."""

import os

from ctxbase.runtime.numbers import float_shape


class Settings:
    def __init__(self) -> None:
        self.exact = False
        self.fixed = False
        self.decimals = 2
        # The shape that `/` and the mathematical functions give: `settings.real( x )`.
        self.real: type[float] = float
        self.date_format = "mm/dd/yy"
        self.century = False
        self.epoch = 1900
        self.console = True
        self.alternate = False
        # Whether the alternate file ends in Ctrl-Z.
        self.marks_end_of_file = os.name == "nt"
        self.default_folder = ""
        self.path = ""

    def set_decimals(self, decimals: int) -> None:
        self.decimals = decimals
        self.real = float_shape(decimals)
