"""The constants of ACI 318M, in N, mm and MPa."""

from leverarm.framework import LENGTH, STRESS, constant
from leverarm_aci318_base import Constants, Provisions


class Metric(Provisions):
    """ACI 318M in SI units: its bars, defaults and constants, for either edition."""

    units = "si"

    unit_weight = "24 kN/m^3"
    aggregate_size = "20 mm"
    layer_gap = "25 mm"
    bars = ("Ø12", "Ø16", "Ø20", "Ø25", "Ø28", "Ø32")
    stirrup_bars = ("Ø10", "Ø12", "Ø16")
    spacing_step = "25 mm"
    least_spacing = "75 mm"

    least_strength = 17
    steel_modulus = 200_000
    greatest_shear_yield = 420
    greatest_spiral_yield = 690
    skin_steel_height = 900
    least_gap = 25
    least_column_gap = 40
    greatest_spiral_gap = 75

    constants = Constants(
        density_unit="kg/m^3",
        density_range=(1440, 2560),
        lightweight_densities=(1600, 2160),
        lambda_per_density=0.00047,
        normalweight_modulus=4700,
        modulus_by_density=0.043,
        rupture=0.62,
        greatest_root=8.3,
        yield_grades=(420, 550),
        beta_range=(28, 55),
        beta_step=constant(7, STRESS),
        minimum_steel=(0.25, 1.4),
        concrete_shear=0.17,
        compression_stress=constant(14, STRESS),
        tension_stress=constant(1 / 0.29, STRESS),  # some sources give 3.5, which is a little less safe
        shear_by_steel_ratio=0.66,
        greatest_concrete_shear=0.42,
        size_effect_depth=constant(250, LENGTH),
        stirrup_threshold=0.083,
        greatest_stirrup_shear=0.66,
        close_spacing_shear=0.33,
        minimum_stirrups=(0.062, 0.35),
        exempt_heights=(250, 600),
        stirrup_spacings=(600, 300),
        threshold_torsion=0.083,
        cracking_torsion=0.33,
        minimum_torsion_steel=(0.42, constant(0.175, STRESS)),
        torsion_spacing=300,
        least_torsion_bar=10,
        depth_yield_stress=constant(700, STRESS),
        depth_by_density=(0.0003, 1840),
        crack_stress=constant(280, STRESS),
        crack_spacings=(constant(380, LENGTH), constant(300, LENGTH)),
        # No. 10, 13, 16, 19, 32 and 36. A 16 mm bar counts as a No. 16, and a 36 mm one as a No. 36.
        bar_sizes={3: 9.5, 4: 12.7, 5: 16, 6: 19.1, 10: 32.3, 11: 36},
        covers={"sheltered": (40, 40), "exposed": (40, 50), "cast_on_ground": (75, 75)},
        held_bar_distance=150,
        development=1.1,
        simplified_development={"good": (2.1, 1.7), "other": (1.4, 1.1)},
        top_bar_depth=300,
        hook_14=0.24,
        hook_19=23,
        hook_strength=(constant(105, STRESS), 42),
        compression_development=(0.24, 0.043),
        compression_lap=(0.071, 0.13),
        weak_lap_strength=21,
        least_lengths={"straight": 300, "hook": 150, "compression": 200, "lap": 300},
    )
