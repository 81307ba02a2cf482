"""A steel-reinforced elastomeric bearing by Method A, and its anchorage. AASHTO LRFD section 14, 4th edition."""

from math import pi, sqrt

from ..formula import formula, tan


@formula("S", "", "AASHTO 14.7.5.1-1")
def shape_factor(L: float, W: float, h: float) -> float:
    return L * W / (2 * h * (L + W))


@formula("sigma", "ksi", "AASHTO 14.7.6.3.2")
def stress(P_DL: float, P_LL: float, L: float, W: float) -> float:
    return (P_DL + P_LL) / (L * W)


@formula("sigma_max", "ksi", "AASHTO 14.7.6.3.2")
def stress_limit(sigma_0: float, G: float, S: float) -> float:
    return min(sigma_0, G * S)


@formula("k", "", "AASHTO 5th edition, 14.7.6.1")
def method_a_range(S: float, n: float) -> float:
    return S**2 / n


@formula("epsilon", "", "Fitted to Goswami 5.2.7")
def strain(k: float, sigma: float, G: float, S: float) -> float:
    return k * sigma / (G * S)


@formula("h_rt", "in", "Geometry")
def elastomer(n: float, h_ri: float, h_c: float) -> float:
    return n * h_ri + 2 * h_c


@formula("h", "in", "Geometry")
def height(h_rt: float, n: float, h_s: float) -> float:
    return h_rt + (n + 1) * h_s


@formula("delta", "in", "AASHTO 14.7.5.3.3")
def deflection(epsilon: float, h_rt: float, C_d: float) -> float:
    return epsilon * h_rt * (1 + C_d)


@formula("Delta_0", "in", "AASHTO 14.7.5.3.2, 5.4.2.3")
def movement(k: float, Delta_L: float, epsilon_cr: float, L: float) -> float:
    return k * Delta_L + epsilon_cr * L


@formula("h_min", "in", "AASHTO 14.7.6.3.4")
def for_shear(gamma_TU: float, Delta_0: float) -> float:
    return 2 * gamma_TU * Delta_0


@formula("sigma_min", "ksi", "AASHTO 14.7.6.3.5d")
def against_lifting(G: float, S: float, L: float, h_ri: float, theta_s: float, n: float) -> float:
    return 0.5 * G * S * (L / h_ri) ** 2 * theta_s / n


@formula("h_max", "in", "AASHTO 14.7.6.3.6")
def stable_height(L: float, W: float) -> float:
    return min(L, W) / 3


@formula("h_s", "in", "AASHTO 14.7.5.3.7")
def shim(h_ri: float, sigma: float, F_y: float, sigma_L: float, F_TH: float) -> float:
    return max(3 * h_ri * sigma / F_y, 2 * h_ri * sigma_L / F_TH)


@formula("t_b", "in", "AASHTO 14.8.1")
def plate_in_bending(P_u: float, L: float, W: float, b_f: float, F_y: float) -> float:
    """Where the pad is wider than the flange, the plate is a cantilever, and does not yield."""
    return max(W - b_f, 0) / 2 * sqrt(3 * P_u / (L * W * F_y))


@formula("P_u", "kip", "AASHTO table 3.4.1-1")
def factored_load(gamma_DW: float, P_DL: float, gamma_LL: float, P_LL: float) -> float:
    """All the dead load takes the greater factor, that of a wearing surface."""
    return gamma_DW * P_DL + gamma_LL * P_LL


@formula("H", "kip", "AASHTO 14.6.3.1-2")
def shear_force(G: float, L: float, W: float, Delta_0: float, h_rt: float) -> float:
    return G * L * W * Delta_0 / h_rt


@formula("H_r", "kip", "AASHTO 14.7.6.4")
def friction(P_sd: float) -> float:
    return P_sd / 5


@formula("H_u", "kip", "AASHTO 3.10.9.2, 14.8.3.1")
def on_bolts(k: float, P_DL: float, gamma_WS: float, H_WS: float, H_L: float, n_g: float) -> float:
    """The least connection force, or the wind with any force along the bridge."""
    return max(k * P_DL, sqrt((gamma_WS * H_WS) ** 2 + H_L**2) / n_g)


@formula("R_r", "kip", "AASHTO 6.13.2.7")
def two_bolts(phi: float, d: float, F_u: float) -> float:
    return phi * 0.48 * pi * d**2 / 4 * F_u * 2


@formula("L_e", "in", "AASHTO 5.7.5, 14.8.3.1")
def embedment(H_u: float, phi: float, fc: float, m: float, d: float) -> float:
    """The bearing stress on each of two bolts falls evenly to nothing at its tip."""
    return H_u / 2 / (phi * 0.85 * fc * m / 2) / d


@formula("g", "", "AASHTO 4.6.2.2.3a, c", S="ft")
def shear_distribution(S: float, theta: float) -> float:
    return max(0.36 + S / 25, 0.2 + S / 12 - (S / 35) ** 2) * (1 + 0.2 * tan(theta))


@formula("P_LL", "kip", "AASHTO C14.4.1")
def on_one_bearing(g: float, R_truck: float, R_lane: float) -> float:
    """Without impact."""
    return g * (R_truck + R_lane)


@formula("P_DL", "kip", "")
def dead_on_bearing(R_nc: float, R_c: float, R_DW: float, R_end: float, n_g: float) -> float:
    return R_nc + R_c + R_DW + R_end / n_g
