"""An approach slab, as a simple span, and its sleeper slab (FHWA 7.1.6, 7.1.7); and their load on the abutment."""

from ..formula import formula


@formula("h_min", "in", "AASHTO table 2.5.2.6.3-1", S="ft")
def least_depth(S: float) -> float:
    return 12 * 1.2 * (S + 10) / 30


@formula("S", "ft", "Agency profile", L="ft")
def span(k: float, L: float) -> float:
    return k * L


@formula("M_tr", "kip-ft", "AASHTO 3.6.1.2.2", S="ft")
def truck_moment(S: float) -> float:
    """The greatest under one axle, two or all three."""
    return max(8 * S, 16 * (S - 7) ** 2 / S, 18 * S + 392 / S - 280) if S > 14 else 8 * S


@formula("M_ta", "kip-ft", "AASHTO 3.6.1.2.3", S="ft")
def tandem_moment(S: float) -> float:
    return max(12.5 * (S - 2) ** 2 / S, 6.25 * S)


@formula("M_LL", "kip-ft", "AASHTO 3.6.1.3.1, 3.6.2.1", M_tr="kip-ft", M_ta="kip-ft", M_ln="kip-ft", E="ft")
def live_moment(IM: float, M_tr: float, M_ta: float, M_ln: float, E: float) -> float:
    """On a strip one foot wide."""
    return ((1 + IM) * max(M_tr, M_ta) + M_ln) / E


@formula("E", "in", "AASHTO 4.6.2.3")
def narrower_strip(E_1: float, E_n: float) -> float:
    return min(E_1, E_n)


@formula("w", "kip/ft", "", gamma="kcf", t="ft")
def strip_weight(gamma: float, t: float) -> float:
    return gamma * t


@formula("w_u", "kip/ft", "AASHTO table 3.4.1-1", w_DC="kip/ft", w_DW="kip/ft", w_EV="kip/ft")
def strip_load(gamma_DC: float, w_DC: float, gamma_DW: float, w_DW: float, gamma_EV: float, w_EV: float) -> float:
    return gamma_DC * w_DC + gamma_DW * w_DW + gamma_EV * w_EV


@formula("M_u", "kip-ft", "AASHTO table 3.4.1-1", w="kip/ft", S="ft", M_LL="kip-ft")
def slab_moment(w: float, S: float, gamma_LL: float, M_LL: float) -> float:
    return w * S**2 / 8 + gamma_LL * M_LL


@formula("w_u", "kip/ft", "FHWA 7.1.7", w="kip/ft", S="ft", gamma_c="kcf", b="ft", t="ft")
def sleeper_load(w: float, S: float, gamma_DC: float, gamma_c: float, b: float, t: float) -> float:
    """For each foot of its length."""
    return w * S / 2 + gamma_DC * gamma_c * b * t


@formula("M_u", "kip-ft", "FHWA 7.1.7", w="kip/ft", L="ft")
def point_and_line_moment(P: float, w: float, L: float) -> float:
    return P * L / 4 + w * L**2 / 8


@formula("V_u", "kip", "", w="kip/ft", L="ft")
def point_and_line_shear(P: float, w: float, L: float) -> float:
    return P + w * L / 2


@formula("P_u", "kip", "AASHTO 3.6.1.2.2")
def wheel(gamma_LL: float, m: float, IM: float) -> float:
    return gamma_LL * m * (1 + IM) * 16


@formula("R_slab", "kip", "Agency profile", w="kip/ft", L="ft")
def at_least_per_foot(R: float, w: float, L: float) -> float:
    return max(R, w * L)


@formula("R", "kip", "", p="ksf", L="ft", W="ft")
def half_of_surface(p: float, L: float, W: float) -> float:
    return p * L / 2 * W


@formula("R_LL", "kip", "WisDOT 12.8.5", w="kip/ft", L="ft")
def with_line_load(R: float, w: float, L: float) -> float:
    return R + w * L
