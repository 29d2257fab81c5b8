"""The constants of ACI 318, in lb, in and psi."""

from leverarm.framework import LENGTH, STRESS, constant
from leverarm_aci318_base import Constants, Provisions


class InchPound(Provisions):
    """ACI 318 in inch-pound units: its bars, defaults and constants, for either edition."""

    units = "us"

    unit_weight = "150 pcf"
    aggregate_size = "0.75 in"
    layer_gap = "1 in"
    bars = ("#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11")
    stirrup_bars = ("#3", "#4", "#5")
    spacing_step = "1 in"
    least_spacing = "3 in"

    least_strength = 2500
    steel_modulus = 29_000_000
    greatest_shear_yield = 60_000
    greatest_spiral_yield = 100_000
    skin_steel_height = 36
    least_gap = 1
    least_column_gap = 1.5
    greatest_spiral_gap = 3

    constants = Constants(
        density_unit="lb/ft^3",
        density_range=(90, 160),
        lightweight_densities=(100, 135),
        lambda_per_density=0.0075,
        normalweight_modulus=57_000,
        modulus_by_density=33,
        rupture=7.5,
        greatest_root=100,
        yield_grades=(60_000, 80_000),
        beta_range=(4000, 8000),
        beta_step=constant(1000, STRESS),
        minimum_steel=(3, 200),
        concrete_shear=2,
        compression_stress=constant(2000, STRESS),
        tension_stress=constant(500, STRESS),
        shear_by_steel_ratio=8,
        greatest_concrete_shear=5,
        size_effect_depth=constant(10, LENGTH),
        stirrup_threshold=1,
        greatest_stirrup_shear=8,
        close_spacing_shear=4,
        minimum_stirrups=(0.75, 50),
        exempt_heights=(10, 24),
        stirrup_spacings=(24, 12),
        threshold_torsion=1,
        cracking_torsion=4,
        minimum_torsion_steel=(5, constant(25, STRESS)),
        torsion_spacing=12,
        least_torsion_bar=0.375,
        depth_yield_stress=constant(100_000, STRESS),
        depth_by_density=(0.005, 115),
        crack_stress=constant(40_000, STRESS),
        crack_spacings=(constant(15, LENGTH), constant(12, LENGTH)),
        bar_sizes={3: 0.375, 4: 0.5, 5: 0.625, 6: 0.75, 10: 1.27, 11: 1.41},
        covers={"sheltered": (1.5, 1.5), "exposed": (1.5, 2), "cast_on_ground": (3, 3)},
        held_bar_distance=6,
        development=40 / 3,
        simplified_development={"good": (25, 20), "other": (50 / 3, 40 / 3)},
        top_bar_depth=12,
        hook_14=0.02,
        hook_19=55,
        hook_strength=(constant(15_000, STRESS), 6000),
        compression_development=(0.02, 0.0003),
        compression_lap=(0.0005, 0.0009),
        weak_lap_strength=3000,
        least_lengths={"straight": 12, "hook": 6, "compression": 8, "lap": 12},
    )
