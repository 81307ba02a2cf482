"""A cap on one row of piles, its backwall and its wings (FHWA 7.1, NHDOT 6.4.6)."""

from math import sqrt

from ..formula import formula

# For each test level: the force across the railing, and the length that it acts on (AASHTO table A13.2-1).
COLLISIONS = {
    "tl-1": (13.5, 48.0), "tl-2": (27.0, 48.0), "tl-3": (54.0, 48.0),
    "tl-4": (54.0, 42.0), "tl-5": (124.0, 96.0), "tl-6": (175.0, 96.0),
}  # fmt: skip


@formula("R_par", "kip", "FHWA 7.1.1", w="kip/ft", L_1="ft", L_2="ft", T="ft")
def parapets(w: float, L_1: float, L_2: float, T: float) -> float:
    """Along both wings, and across the abutment."""
    return w * (L_1 + L_2 + 2 * T)


@formula("R_DC", "kip", "FHWA 7.1.3.2")
def dead_load(R_ss: float, R_cap: float, R_bw: float, R_wings: float, R_par: float, R_slab: float) -> float:
    return R_ss + R_cap + R_bw + R_wings + R_par + R_slab


@formula("R_LL", "kip", "FHWA 7.1.2")
def live_on_girder(m: float, N: float, IM: float, R_truck: float, R_lane: float, n_g: float) -> float:
    return m * N * ((1 + IM) * R_truck + R_lane) / n_g


@formula("P_u", "kip", "FHWA 7.1.4")
def factored(gamma: float, R: float) -> float:
    return gamma * R


@formula("M_u", "kip-ft", "FHWA 7.1.4", w="kip/ft", L="ft")
def between_piles(k: float, P: float, w: float, L: float) -> float:
    """A part of the moment in a simple span, with a girder at its middle."""
    return k * (P * L / 4 + w * L**2 / 8)


@formula("A_min", "in²", "AASHTO 5.8.2.5-1")
def least_stirrups(fc: float, b_v: float, s: float, f_y: float) -> float:
    return 0.0316 * sqrt(fc) * b_v * s / f_y


@formula("V_u", "kip", "", w="kip/ft", L="ft")
def span_shear(w: float, L: float) -> float:
    return w * L / 2


@formula("M_p", "kip-ft", "FHWA 7.1")
def plastic_moment(F_y: float, Z: float) -> float:
    return F_y * Z / 12


@formula("M_n", "kip-ft", "AASHTO A6.3.2")
def strong_axis_moment(lambda_f: float, F_y: float, Z_x: float, S_x: float, E_s: float) -> float:
    """It is braced by the ground. A flange that is not compact lowers it."""
    return F_y * (Z_x - (Z_x - 0.7 * S_x) * max(lambda_f / sqrt(E_s / F_y) - 0.38, 0) / 0.45) / 12


@formula("M_r", "kip-ft", "AASHTO 5.7.5")
def socket_moment(phi: float, fc: float, b: float, L_e: float) -> float:
    """Two blocks of confined concrete, each on half of the embedded length."""
    return phi * 0.85 * fc * 2 * b * L_e**2 / 4 / 12


@formula("M_u", "kip-ft", "NHDOT 6.4.6 G", h_EH="ft", M_p="kip-ft", h="ft")
def at_joint(gamma_EH: float, H: float, h_EH: float, n: float, M_p: float, V_p: float, h: float) -> float:
    """Of the earth on the cap, and of the piles."""
    return gamma_EH * H * h_EH + n * (M_p + V_p * h)


@formula("H", "kip", "NHDOT 6.4.6 G")
def uniform_push(p: float, h: float, L: float) -> float:
    return p * h * L


@formula("M_CT", "kip-ft", "FHWA 7.1.5, AASHTO A13.2", L="ft", L_t="ft")
def collision_moment(F_t: float, L: float, L_t: float) -> float:
    """At the tip of the wing."""
    return F_t * (L - L_t / 2) if L_t <= L else F_t * L**2 / (2 * L_t)


@formula("V_CT", "kip", "AASHTO A13.2", L="ft", L_t="ft")
def collision_shear(F_t: float, L: float, L_t: float) -> float:
    return F_t * min(L / L_t, 1)


@formula("H", "kip", "Statics", h="ft", D="ft")
def lower_reaction(H_u: float, h: float, D: float) -> float:
    """Of a cap D high that is held at its top, under a force h above its bottom."""
    return H_u * (1 - h / D)


@formula("V_r", "kip", "AASHTO 5.8.4.1, 5.8.4.3")
def dowel_shear(phi: float, A_s: float, f_y: float) -> float:
    """Across smooth concrete, with no cohesion."""
    return phi * 0.6 * A_s * f_y


@formula("P_u", "kip", "AASHTO 3.6.1.2.2", w="kip/ft")
def on_corbel(gamma_DC: float, w: float, P_w: float) -> float:
    """On one foot of it. A wheel is spread over four."""
    return gamma_DC * w + P_w / 4


@formula("M_u", "kip-ft", "AASHTO 5.13.2.4.1")
def corbel_moment(V_u: float, a: float, h: float, d: float) -> float:
    """With a pull of a fifth of its load."""
    return V_u * (a + 0.2 * (h - d)) / 12


@formula("P", "kip", "Statics", M="kip-ft", x_p="ft")
def prop_force(M: float, x_p: float) -> float:
    return M / x_p


@formula("M", "kip-ft", "Statics", L="ft")
def propped_moment(W: float, L: float) -> float:
    """More than any in a propped or simple span whose load is even, or tapers."""
    return W * L / 6
