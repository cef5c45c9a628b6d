# The U-shaped wall of Yamamura, Kiyomiya and Kobayashi, 開削トンネル擁壁部の地震時挙動及びせん断補強方法 (Tables 1 to 3).
# What the paper does not give is listed under `assumed`. docs/dynamics.md describes every key.
format_version: 1
structure_id: TOKYO-BAY-U
name: 開削トンネル擁壁部

ground:
  width: 340 m
  at_rest_coefficient: 0.5
  water_table: none  # the paper puts no water pressure on the wall
  layers:  # from the surface down
    - {name: {en: Sand, ja: 砂質土}, thickness: 20 m, unit_weight: 17.0 kN/m3, shear_modulus: 49000 kN/m2, poisson: 0.491, reference_strain: 0.00072, max_damping: 0.160}
    - {name: {en: Clay, ja: 粘性土}, thickness: 8 m, unit_weight: 17.0 kN/m3, shear_modulus: 49000 kN/m2, poisson: 0.491, reference_strain: 0.00080, max_damping: 0.148}
    - {name: {en: Clay, ja: 粘性土}, thickness: 4 m, unit_weight: 18.2 kN/m3, shear_modulus: 123000 kN/m2, poisson: 0.479, reference_strain: 0.00080, max_damping: 0.148}
    - {name: {en: Clay, ja: 粘性土}, thickness: 6 m, unit_weight: 18.2 kN/m3, shear_modulus: 123000 kN/m2, poisson: 0.479, reference_strain: 0.00120, max_damping: 0.178}
    - {name: {en: Clay, ja: 粘性土}, thickness: 5 m, unit_weight: 18.2 kN/m3, shear_modulus: 123000 kN/m2, poisson: 0.479, reference_strain: 0.00072, max_damping: 0.172}
    - {name: {en: Sand, ja: 砂質土}, thickness: 5 m, unit_weight: 18.2 kN/m3, shear_modulus: 123000 kN/m2, poisson: 0.479, reference_strain: 0.00120, max_damping: 0.178}
  base: {type: compliant, shear_velocity: 300 m/s, unit_weight: 19 kN/m3}

structure:
  width: 20 m
  depth: 8 m
  wall:  # from the top down. D29 at 150 mm: one row inside, two outside. No shear bars.
    - {height: 2 m, thickness: 333 mm, inner_bars: 4283 mm2/m, outer_bars: 8565 mm2/m, bar_cover: 100 mm, hoop_area: 0 mm2/m}
    - {height: 2 m, thickness: 533 mm, inner_bars: 4283 mm2/m, outer_bars: 8565 mm2/m, bar_cover: 100 mm, hoop_area: 0 mm2/m}
    - {height: 2 m, thickness: 733 mm, inner_bars: 4283 mm2/m, outer_bars: 8565 mm2/m, bar_cover: 100 mm, hoop_area: 0 mm2/m}
    - {height: 2 m, thickness: 933 mm, inner_bars: 4283 mm2/m, outer_bars: 8565 mm2/m, bar_cover: 100 mm, hoop_area: 0 mm2/m}
  slab: {thickness: 933 mm, inner_bars: 4283 mm2/m, outer_bars: 8565 mm2/m, bar_cover: 100 mm, hoop_area: 0 mm2/m}

materials:
  concrete_strength: 21 N/mm2
  concrete_modulus: 23.5 kN/mm2
  tensile_strength: 1.75 N/mm2
  unit_weight: 25 kN/m3
  bar_yield: 295 N/mm2

interface:
  friction_coefficient: 0.36

analysis:
  soil_damping: 10 %
  structure_damping: 2 %

assumed:
  structure.slab: {en: The slab is taken to be like the foot of the wall., ja: 底版の厚さと配筋は側壁下部と同じとした。}
  interface.friction_coefficient: {en: "tan 20°, two thirds of a friction angle of 30°.", ja: 内部摩擦角 30° の 2/3 として tan 20° とした。}
  ground.at_rest_coefficient: {en: The customary value., ja: 慣用値とした。}
  ground.base: {en: The paper says only that Vs is 300 m/s or more., ja: 論文には Vs が 300 m/s 以上とのみ記されている。}
  ground.layers: {en: "The 48 m of Table 3, although the text puts the base at 46 m.", ja: 本文の基盤面は GL-46 m であるが、表3の層厚（計 48 m）によった。}
  materials.tensile_strength: {en: 0.23 times the strength to the power 2/3., ja: 圧縮強度の 2/3 乗の 0.23 倍とした。}
