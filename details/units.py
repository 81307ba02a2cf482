"""Units at the edges. Inside, everything is in inches, kips and degrees; each value here is one unit in those."""

UNITS: dict[str, float] = {
    "": 1.0,
    "%": 0.01,
    "deg": 1.0,
    "°F": 1.0,
    "1/°F": 1.0,
    "in": 1.0,
    "in²": 1.0,
    "in³": 1.0,
    "in⁴": 1.0,
    "in²/ft": 1 / 12,
    "ft": 12.0,
    "ft²": 144.0,
    "ft³": 1728.0,
    "yd²": 1296.0,
    "yd³": 46656.0,
    "lb": 0.001,
    "ton": 2.0,
    "kip": 1.0,
    "kip/ft": 1 / 12,
    "kip/in": 1.0,
    "kip-in": 1.0,
    "kip-ft": 12.0,
    "psi": 0.001,
    "ksi": 1.0,
    "psf": 0.001 / 144,
    "ksf": 1 / 144,
    "pcf": 0.001 / 1728,
    "kcf": 1 / 1728,
    "pci": 0.001,
    "kip-in²": 1.0,
    "rad": 1.0,
}


def of(number: float, unit: str) -> float:
    """`number` of `unit`, in inside units."""
    return number * UNITS[unit]


def to(value: float, unit: str) -> float:
    """An inside value, as a number of `unit`."""
    return value / UNITS[unit]
