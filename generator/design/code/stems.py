"""Loads on a stem or a retaining wall, the forces in its piles, and the wing haunch."""

from math import sqrt

from ..formula import cos, formula, sin, tan


@formula("H", "kip", "AASHTO 3.11.5.1", gamma="kcf", z_1="ft", z_2="ft", L="ft")
def earth_force(K: float, gamma: float, z_1: float, z_2: float, L: float) -> float:
    """On a length L of wall, between two depths."""
    return K * gamma * (z_2**2 - z_1**2) / 2 * L


@formula("r", "", "Rankine")
def slope_term(K: float, beta: float) -> float:
    """Of fill whose coefficient is K where it is level, and that rises at `beta`."""
    return sqrt(max(cos(beta) ** 2 - 4 * K / (1 + K) ** 2, 0))


@formula("K", "", "Rankine")
def under_slope(K: float, beta: float, r: float) -> float:
    return max(cos(beta) * (cos(beta) - r) / (cos(beta) + r), K)


@formula("h", "ft", "Geometry", z_1="ft", z_2="ft")
def earth_lever(z_1: float, z_2: float) -> float:
    """Above the lower of the two depths."""
    return (z_2 - z_1) * (2 * z_1 + z_2) / (3 * (z_1 + z_2))


@formula("H", "kip", "AASHTO 3.11.6.4", p_LS="ksf", z_1="ft", z_2="ft", L="ft")
def surcharge_force(p_LS: float, z_1: float, z_2: float, L: float) -> float:
    return p_LS * (z_2 - z_1) * L


@formula("R", "kip", "", A="ft²", L="ft", gamma="kcf")
def prism_weight(A: float, L: float, gamma: float) -> float:
    return A * L * gamma


@formula("H", "kip", "AASHTO 14.6.3.1")
def bearing_force(mu: float, R_DC: float) -> float:
    return mu * R_DC


@formula("M", "kip-ft", "", h="ft")
def moment(H: float, h: float) -> float:
    return H * h


@formula("M_u", "kip-ft", "AASHTO table 3.4.1-1", h_EH="ft", h_LS="ft", M_top="kip-ft")
def wall_moment(
    gamma_EH: float, H_EH: float, h_EH: float, gamma_LS: float, H_LS: float, h_LS: float, M_top: float
) -> float:
    return gamma_EH * H_EH * h_EH + gamma_LS * H_LS * h_LS + M_top


@formula("V_u", "kip", "AASHTO table 3.4.1-1")
def wall_shear(gamma_EH: float, H_EH: float, gamma_LS: float, H_LS: float, H_top: float) -> float:
    return gamma_EH * H_EH + gamma_LS * H_LS + H_top


@formula("M_top", "kip-ft", "", h="ft", e="ft")
def top_moment(H_top: float, h: float, P: float, e: float) -> float:
    """A weight behind the middle of the wall is not counted on to help."""
    return H_top * h + P * max(e, 0)


@formula("P", "kip", "AASHTO 3.6.1.2.2", h="ft")
def axle_on_strip(m: float, P_a: float, h: float) -> float:
    """Its two wheels are 6 ft apart. Each spreads at 45 degrees down the wall, until they overlap."""
    return m * P_a / min(6 + 2 * h, 4 * h)


@formula("H", "kip", "AASHTO 3.6.4")
def braking_of(P: float) -> float:
    return 0.25 * P


@formula("M_t", "kip-ft", "VDOT 17.03-15", M="kip-ft", t="ft")
def off_position(M: float, V: float, t: float) -> float:
    return M + V * t


@formula("F_f", "kip", "Rigid footing", M="kip-ft", e="ft")
def front_row(V: float, M: float, e: float) -> float:
    """Of two rows `e` apart. The moment is about the line midway between them."""
    return V / 2 + M / e


@formula("F_b", "kip", "Rigid footing", M="kip-ft", e="ft")
def back_row(V: float, M: float, e: float) -> float:
    return V / 2 - M / e


@formula("P", "kip", "Rigid footing", N="kip-ft", s="ft", I_s="ft²")
def end_pile(F: float, n: float, N: float, s: float, I_s: float) -> float:
    return F / n + N * s / I_s


@formula("P_u", "kip", "Geometry")
def along_batter(P: float, b: float) -> float:
    return P * sqrt(1 + b**2)


@formula("H_r", "kip", "AASHTO 10.7.3.12")
def after_batter(H: float, b: float, F_f: float) -> float:
    return max(H - b * max(F_f, 0), 0)


@formula("Q", "kip", "Rigid footing", T="kip-ft", x="ft", y="ft", J="ft²")
def lateral_force(H_r: float, A: float, T: float, n: float, x: float, y: float, J: float) -> float:
    return sqrt((H_r / n + T * x / J) ** 2 + (A / n + T * y / J) ** 2)


@formula("P_s", "kip", "", S_p="ft")
def on_strip(P: float, S_p: float) -> float:
    """On a strip of footing one foot wide."""
    return P / S_p


@formula("M", "kip-ft", "VDOT 17.03-15", a="ft", w="kip/ft", L="ft")
def pile_over_weight(P_s: float, a: float, w: float, L: float) -> float:
    return max(P_s * a - w * L**2 / 2, 0)


@formula("M", "kip-ft", "VDOT 17.03-15", a="ft", w="kip/ft", L="ft")
def weight_over_pile(P_s: float, a: float, w: float, L: float) -> float:
    return max(w * L**2 / 2 - P_s * a, 0)


@formula("V_u", "kip", "AASHTO 5.13.3.6.1", w="kip/ft")
def shear_from_pile(P_s: float, a: float, d_v: float, D: float, w: float, L: float) -> float:
    """At d_v from the face, with as much of the pile as lies beyond that."""
    return max(P_s * min(max((a - d_v) / D + 0.5, 0), 1) - w * max(L - d_v, 0) / 12, 0)


@formula("V_u", "kip", "AASHTO C5.13.3.6.1", w="kip/ft", L="ft")
def shear_from_weight(P_s: float, w: float, L: float) -> float:
    return max(w * L - P_s, 0)


@formula("beta", "", "AASHTO 5.8.3.4.1, 5.8.3.4.2")
def footing_shear_factor(a: float, d_v: float, s_xe: float) -> float:
    """A long toe or heel takes the general procedure, with its bars strained a quarter past yield."""
    return 2 if a < 3 * d_v else min(4.8 / (1 + 750 * 0.0025) * 51 / (39 + s_xe), 2)


@formula("V_r", "kip", "AASHTO 5.8.3.3")
def one_way_resistance(phi: float, beta: float, fc: float, b: float, d_v: float) -> float:
    return phi * 0.0316 * beta * sqrt(fc) * b * d_v


@formula("b_o", "in", "AASHTO 5.13.3.6.1")
def punching_perimeter(D: float, d_v: float, c_1: float, c_2: float, S_p: float) -> float:
    """The least of a corner pile's, and that of one among close neighbours. c is from a pile's centre to an edge."""
    return min(c_1 + c_2 + D + d_v, min(D + d_v, S_p) + 2 * c_1 + D + d_v, 4 * (D + d_v))


@formula("V_r", "kip", "AASHTO 5.13.3.6.3")
def punching_resistance(phi: float, fc: float, b_o: float, d_v: float) -> float:
    return phi * 0.126 * sqrt(fc) * b_o * d_v


@formula("T_u", "kip-ft", "Equilibrium", h="ft", a="ft", L="ft")
def carried_twist(H: float, h: float, a: float, L: float) -> float:
    """What the piles within `a` of the end leave for the rest."""
    return H * h * max(1 - a / L, 0)


@formula("T_r", "kip-ft", "AASHTO 5.8.2.1-4")
def cracking_torsion(phi: float, fc: float, A_cp: float, p_c: float) -> float:
    return phi * 0.125 * sqrt(fc) * A_cp**2 / p_c / 12


@formula("M_u", "kip-ft", "Rigid footing", L="ft")
def plan_moment(H: float, L: float) -> float:
    """The greatest in a beam that is pushed at one end, and held evenly along its length."""
    return 4 / 27 * H * L


@formula("M_u", "kip-ft", "", w="kip/ft", L="ft")
def span_moment(w: float, L: float) -> float:
    return w * L**2 / 8


@formula("V_u", "kip", "VDOT 17.06-15")
def factored_force(gamma_EH: float, R_p: float) -> float:
    return gamma_EH * R_p


@formula("V_x", "kip", "VDOT 17.06-13")
def along_abutment(V_u: float, theta: float) -> float:
    return V_u * cos(theta)


@formula("V_y", "kip", "VDOT 17.06-13")
def toward_span(V_u: float, theta: float) -> float:
    return V_u * sin(theta)


@formula("z_1", "in", "Geometry")
def contact_length(c: float, g: float, theta: float) -> float:
    """Along the girders, of two faces that overlap by `c` across a gap `g`."""
    return c / cos(theta) + g * tan(theta)


@formula("w", "in", "VDOT 17.06-22")
def rub_plate_width(V_u: float, FS: float, F_g: float, h: float, gamma_TU: float, Delta_L: float) -> float:
    return V_u * FS / (F_g * h) + gamma_TU * Delta_L


@formula("k", "", "Geometry", H_e="ft", h_s="ft")
def share_above(H_e: float, h_s: float) -> float:
    """Of the earth on a wing, the part that is above the stem."""
    return (max(H_e - h_s, 0) / H_e) ** 2


@formula("M_u", "kip-ft", "", M="kip-ft", M_w="kip-ft")
def with_wing_moment(M: float, k: float, M_w: float) -> float:
    return M + k * M_w


@formula("V_u", "kip", "")
def with_wing_force(V: float, k: float, V_w: float) -> float:
    return V + k * V_w


@formula("A_v", "in²", "")
def with_inner_legs(A: float, n: float, A_b: float) -> float:
    return A + n * A_b


@formula("L", "ft", "Geometry", H="ft", X="ft")
def ear_length(m: float, H: float, X: float) -> float:
    """The fill spills round the tip in a cone, whose toe must stop short of the seats."""
    return (m * H - X) / 2


@formula("L", "ft", "Geometry", H="ft", T="ft", e="ft")
def u_back_length(m: float, H: float, T: float, e: float, theta: float) -> float:
    """The fill rises from the berm at the face of the stem, square to it."""
    return (m * H - T) / cos(theta) + e


@formula("M_u", "kip-ft", "", M_1="kip-ft", M_2="kip-ft")
def resultant_moment(M_1: float, M_2: float) -> float:
    return sqrt(M_1**2 + M_2**2)


@formula("phiMn", "kip-ft", "AASHTO 5.5.4.2.1", M_n="kip-ft")
def resistance_by_strain(phi: float, epsilon_t: float, M_n: float) -> float:
    return min(max(0.75 + 50 * (epsilon_t - 0.002), 0.75), phi) * M_n


@formula("H_TU", "kip", "Equilibrium", L="ft", L_1="ft", q="kip/ft", W="ft")
def anchor_force(mu: float, R_DC: float, L: float, k: float, L_1: float, q: float, W: float) -> float:
    """The friction of all the other supports, and the earth on the far end. This end carries `k` of its span."""
    return mu * R_DC * (L / (k * L_1) - 1) + q * W


@formula("H_p", "kip", "AASHTO 10.5.5.2.2")
def passive_resistance(phi: float, H: float) -> float:
    return phi * H


@formula("R_LL", "kip", "AASHTO 3.6.2.1")
def with_impact(R: float, m: float, N: float, IM: float, R_truck: float) -> float:
    return R + m * N * IM * R_truck


@formula("w_LL", "kip/ft", "WisDOT 12.8.1", w="kip/ft", T="ft", L="ft")
def wheels_along(m: float, N: float, P_a: float, IM: float, w: float, T: float, L: float) -> float:
    """An axle in each lane, and the lane load on the top of the backwall."""
    return m * N * (P_a * (1 + IM) + w * T) / L


@formula("H_b", "kip", "WisDOT 12.8.6")
def batter_component(P: float, b: float) -> float:
    return P * b / sqrt(1 + b**2)


@formula("H_r", "kip/ft", "WisDOT 12.8.6", S_b="ft", S_f="ft")
def horizontal_resistance(Q_b: float, S_b: float, Q_f: float, H_b: float, S_f: float) -> float:
    return Q_b / S_b + (Q_f + H_b) / S_f


@formula("x", "ft", "Agency profile", b="ft", H="ft")
def wedge_reach(b: float, H: float, theta: float) -> float:
    """Behind a wall with a heel `b`, to where a slope from the back of its footing meets the road."""
    return b + H / tan(theta)


@formula("p_LS", "ksf", "Agency profile", p="ksf")
def reduced_surcharge(k: float, p: float) -> float:
    return k * p
