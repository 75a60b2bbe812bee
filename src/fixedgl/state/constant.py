"""GL's enumerants: ints that print by name."""

_NAMES: dict[int, "Constant"] = {}


class Constant(int):
    name: str

    def __new__(cls, name: str, value: int) -> "Constant":
        constant = super().__new__(cls, value)
        constant.name = name
        _NAMES.setdefault(value, constant)
        return constant

    def __repr__(self) -> str:
        return self.name

    def __str__(self) -> str:
        return f"{self.name} ({int(self)})"

    def __getnewargs__(self) -> tuple[str, int]:  # type: ignore[override]
        return self.name, int(self)


def name_of(value: int) -> str:
    """A value as a message should show it. Small numbers have too many names to guess one."""
    if isinstance(value, Constant):
        return value.name
    return _NAMES[value].name if value > 0xFF and value in _NAMES else str(value)
