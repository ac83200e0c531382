"""x"""


def demo() -> None:
    "x"


def init() -> None:
    "x"
