"""Structural steel: piles, studs, dowels, bolts and plates. AASHTO LRFD section 6, 4th edition unless cited."""

from math import pi, sqrt

from ..formula import cos, formula


@formula("A", "in²", "")
def round_area(d: float) -> float:
    return pi * d**2 / 4


@formula("I", "in⁴", "")
def round_inertia(d: float) -> float:
    return pi * d**4 / 64


@formula("lambda", "", "AASHTO 6.9.4.1-3")
def slenderness(K: float, L: float, r: float, F_y: float, E_s: float) -> float:
    return (K * L / (r * pi)) ** 2 * F_y / E_s


@formula("F_cr", "ksi", "AASHTO 6.9.4.1-1, -2")
def buckling_stress(lambda_: float, F_y: float) -> float:
    return 0.66**lambda_ * F_y if lambda_ <= 2.25 else 0.88 * F_y / lambda_


@formula("F_cr", "ksi", "AASHTO 10th edition, 6.9.4.1.1")
def buckling_stress_10th(lambda_: float, F_y: float) -> float:
    """λ is that edition's P_o / P_e. At every λ this is a little under `buckling_stress`."""
    return 0.658**lambda_ * F_y if 0.44 * lambda_ <= 1 else 0.877 * F_y / lambda_


@formula("lambda_r", "", "AASHTO 10th edition, 6.9.4.2.2")
def effective_flange_limit(E_s: float, F_cr: float) -> float:
    """The slenderness up to which the whole flange counts at this stress."""
    return 0.56 * sqrt(E_s / F_cr)


@formula("b_e", "in", "AASHTO 10th edition, 6.9.4.2.2")
def effective_flange(b_f: float, lambda_f: float, lambda_r: float) -> float:
    return b_f * min((1 - 0.22 * 1.49 * lambda_r / lambda_f) * 1.49 * lambda_r / lambda_f, 1)


@formula("A_eff", "in²", "AASHTO 10th edition, 6.9.4.2.2")
def effective_area(A: float, b_f: float, b_e: float, t_f: float) -> float:
    return A - 2 * (b_f - b_e) * t_f


@formula("P_r", "kip", "AASHTO 6.9.2.1-1")
def axial_resistance(phi: float, F_cr: float, A: float) -> float:
    return phi * F_cr * A


@formula("lambda_f", "", "AASHTO 6.12.2.2.1-3")
def flange_slenderness(b_f: float, t_f: float) -> float:
    return b_f / (2 * t_f)


@formula("lambda_pf", "", "AASHTO 6.12.2.2.1-4")
def compact_limit(E_s: float, F_y: float) -> float:
    return 0.38 * sqrt(E_s / F_y)


@formula("lambda_rf", "", "AASHTO 6.12.2.2.1-5")
def noncompact_limit(E_s: float, F_y: float) -> float:
    return 0.83 * sqrt(E_s / F_y)


@formula("M_n", "kip-ft", "AASHTO 6.12.2.2.1-1, -2")
def weak_axis_moment(lambda_f: float, lambda_pf: float, S_y: float, Z_y: float, F_y: float, E_s: float) -> float:
    return (
        min(1.5 * S_y, Z_y) * F_y / 12
        if lambda_f <= lambda_pf
        else (1 - (1 - S_y / Z_y) * (lambda_f - lambda_pf) / (0.45 * sqrt(E_s / F_y))) * F_y * Z_y / 12
    )


@formula("I", "", "AASHTO 6.9.2.2", M_u="kip-ft", M_n="kip-ft")
def interaction(P_u: float, P_r: float, M_u: float, phi: float, M_n: float) -> float:
    return P_u / (2 * P_r) + M_u / (phi * M_n) if P_u / P_r < 0.2 else P_u / P_r + 8 / 9 * M_u / (phi * M_n)


@formula("M_r", "kip-ft", "AASHTO 6.9.2.2", M_n="kip-ft")
def moment_left(P_u: float, P_r: float, phi: float, M_n: float) -> float:
    """The moment at which `interaction` reaches one."""
    return (1 - P_u / (2 * P_r)) * phi * M_n if P_u / P_r < 0.2 else 9 / 8 * (1 - P_u / P_r) * phi * M_n


@formula("Q_r", "kip", "AASHTO 6.10.10.4.3-1")
def stud_resistance(phi: float, A_sc: float, fc: float, E_c: float, F_u: float) -> float:
    return phi * min(0.5 * A_sc * sqrt(fc * E_c), A_sc * F_u)


@formula("V_d", "kip", "VDOT 17.04-30")
def dowel_resistance(phi: float, A: float, F_y: float) -> float:
    return phi * A * F_y


@formula("M_n", "kip-ft", "VDOT 17.04-34")
def bolt_moment(F_y: float, d: float) -> float:
    return F_y * pi * d**3 / 32 / 12


@formula("R_r", "kip", "AASHTO 6.13.2.12")
def bolt_shear(phi: float, A: float, F_u: float) -> float:
    return phi * 0.48 * A * F_u


@formula("L_e", "in", "VDOT 17.04-35")
def plate_span(b_f: float, d_e: float, theta: float) -> float:
    return (b_f - d_e) / cos(theta)


@formula("M_u", "kip-ft", "VDOT 17.04-35")
def plate_moment(P_u: float, b_f: float, L_e: float) -> float:
    return P_u / b_f * L_e**2 / 8 / 12


@formula("V_u", "kip", "VDOT 17.04-35")
def plate_shear(P_u: float, b_f: float, L_e: float) -> float:
    return P_u / b_f * L_e / 2


@formula("phiMn", "kip-ft", "VDOT 17.04-35")
def plate_moment_resistance(phi: float, F_y: float, w: float, t: float) -> float:
    return phi * F_y * w * t**2 / 6 / 12


@formula("V_r", "kip", "AASHTO 6.13.5.3")
def plate_shear_resistance(phi: float, F_y: float, w: float, t: float) -> float:
    return phi * 0.58 * F_y * w * t
