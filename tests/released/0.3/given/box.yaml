format_version: 2
structure_id: SAMPLE-BOX
name: 架空の箱形トンネル

ground:
  width: 60 m
  at_rest_coefficient: 0.5
  water_table: 6 m
  layers:  # from the surface down
    - {name: {en: Fill, ja: 埋土}, thickness: 3 m, unit_weight: 18 kN/m3, shear_velocity: 140 m/s, poisson: 0.40, reference_strain: 0.0006, max_damping: 0.20}
    - {name: {en: Sand, ja: 砂質土}, thickness: 9 m, unit_weight: 18.5 kN/m3, shear_velocity: 170 m/s, poisson: 0.48, reference_strain: 0.0008, max_damping: 0.20}
    - {name: {en: Clay, ja: 粘性土}, thickness: 8 m, unit_weight: 17.5 kN/m3, shear_velocity: 210 m/s, poisson: 0.49, reference_strain: 0.0015, max_damping: 0.17}
    - {name: {en: Gravel, ja: 砂礫}, thickness: 10 m, unit_weight: 20 kN/m3, shear_velocity: 300 m/s, poisson: 0.47, reference_strain: 0.0012, max_damping: 0.18}
  base: {type: compliant, shear_velocity: 450 m/s, unit_weight: 20 kN/m3}

structure:
  width: 14 m
  depth: 6 m  # from the roof's centre line to the slab's
  soil_cover: 3.6 m
  roof: {thickness: 800 mm, inner_bars: 4054 mm2/m, outer_bars: 5139 mm2/m, bar_cover: 80 mm, hoop_area: 794 mm2/m, hoop_spacing: 250 mm}
  wall:  # from the top down
    - {height: 3 m, thickness: 700 mm, inner_bars: 3097 mm2/m, outer_bars: 4054 mm2/m, bar_cover: 80 mm, hoop_area: 0 mm2/m}
    - {height: 3 m, thickness: 800 mm, inner_bars: 3097 mm2/m, outer_bars: 5139 mm2/m, bar_cover: 80 mm, hoop_area: 0 mm2/m}
  slab: {thickness: 900 mm, inner_bars: 4054 mm2/m, outer_bars: 5139 mm2/m, bar_cover: 100 mm, hoop_area: 794 mm2/m, hoop_spacing: 250 mm}
  columns:  # one column: 20 D29, with D10 hoops at 300 mm
    spacing: 4 m
    width: 900 mm  # along the tunnel
    depth: 500 mm
    clear_height: 3.6 m  # between the girders
    bar_diameter: 28.6 mm
    bars_per_face: 8
    side_bars: 2
    bar_cover: 60 mm
    hoop_area: 142.7 mm2
    hoop_spacing: 300 mm

materials:
  concrete_strength: 24 N/mm2
  concrete_modulus: 25 kN/mm2
  tensile_strength: 1.9 N/mm2
  unit_weight: 24.5 kN/m3
  bar_yield: 295 N/mm2
  hoop_yield: 295 N/mm2

interface:
  friction_coefficient: 0.4

analysis:
  soil_damping: 2 %
  structure_damping: 2 %

assumed:
  structure: {en: Every value is made up., ja: すべて架空の値である。}
