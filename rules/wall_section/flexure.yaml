# Flexural capacity from the tension bars and a rectangular stress block. It carries no partial factor:
# a reduced Mu would make flexure seem to come before shear.
pack: section
applies_to: [wall_section]
rules:
  block_moment:
    title: {en: Flexural capacity with the bars yielding, ja: 鉄筋降伏を前提とした曲げ耐力}
    symbol: M_u0
    formula: >-
      tension_steel * steel_yield * (shear_depth - tension_steel * steel_yield / (2 * 0.85 * concrete_strength * width))
    source: {ref: yamamura, at: "§5.1"}
    evidence: published

  block_force:
    title: {en: Compression per unit depth of the neutral axis, ja: 中立軸深さあたりの圧縮合力}
    symbol: k_c
    formula: material.peak_stress_factor * concrete_strength * material.block_depth_factor * width
    source: {ref: jsce}
    evidence: recalled

  bars_yield:
    title: {en: The bars yield before the concrete crushes, ja: 圧壊に先立つ引張鉄筋の降伏}
    formula: >-
      (tension_steel * steel_yield + axial_force) / block_force
      <= shear_depth * material.ultimate_strain / (material.ultimate_strain + steel_yield / material.steel_modulus)
    source: {ref: mechanics}
    evidence: reconstructed

  elastic_force:
    title: {en: Force in elastic bars at the ultimate strain, ja: 終局ひずみに相当する弾性鉄筋の力}
    symbol: T_e
    formula: tension_steel * material.steel_modulus * material.ultimate_strain
    source: {ref: mechanics}
    evidence: reconstructed

  neutral_axis:
    title: {en: Depth of the neutral axis, ja: 中立軸の深さ}
    symbol: x
    valid_when: -tension_steel * steel_yield < axial_force <= block_force * shear_depth
    decision:
      - {name: bars_yield, when: bars_yield, then: (tension_steel * steel_yield + axial_force) / block_force}
      - name: bars_elastic
        otherwise: >-
          (axial_force - elastic_force + sqrt((axial_force - elastic_force)^2 + 4 * block_force * elastic_force * shear_depth))
          / (2 * block_force)
    note:
      en: The method needs a compressed zone, and bars that are in tension.
      ja: 圧縮域が存在し、かつ鉄筋が引張側にある場合に適用する。
    source: {ref: mechanics}
    evidence: reconstructed

  moment_capacity:
    title: {en: Flexural capacity, ja: 終局曲げモーメント}
    symbol: M_u
    decision:
      - name: pure_bending
        when: axial_force == 0 and bars_yield
        then: block_moment
      - name: by_equilibrium
        otherwise: >-
          block_force * neutral_axis * (shear_depth - material.block_depth_factor * neutral_axis / 2)
          - axial_force * (shear_depth - overall_depth / 2)
        why:
          en: The bars do not yield, or an axial force acts, so the moment comes from equilibrium and strains.
          ja: 鉄筋が降伏しない、または軸力が作用するため、力のつり合いとひずみの適合から求める。
    source: {ref: mechanics}
    evidence: reconstructed
