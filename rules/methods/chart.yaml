# What the report plots up a pier's height. No check reads these.
pack: chart
applies_to: [pier]
internal: true
rules:
  inertia_force:
    title: {en: The greater inertia force, ja: 慣性力の最大値}
    formula: max(type_i.force, type_ii.force)
    source: {ref: tool}
    evidence: policy

  inertia_moment:
    title: {en: Moment at the base under the greater inertia force, ja: 慣性力の最大値による基部の曲げモーメント}
    formula: inertia_force * shear_span + pier.dead_moment
    source: {ref: mechanics}
    evidence: reconstructed

  design_shear_moment:
    title: {en: Moment at the base under the design shear, ja: 照査用せん断力による基部の曲げモーメント}
    formula: demand.shear * shear_span + pier.dead_moment
    source: {ref: mechanics}
    evidence: reconstructed

  moment_with_sheet:
    title: {en: Yield moment at the cut-off with its sheet, ja: シートを含む段落し部の降伏曲げモーメント}
    formula: cutoff.yield_moment + sheet.moment
    source: {ref: jra_retrofit, at: {en: sheet at cut-offs, ja: 段落し部のシート補強}}
    evidence: recalled

  base_shear_capacity:
    title: {en: Shear capacity of the base without load reversals, ja: 基部のせん断耐力（繰返し作用の補正なし）}
    formula: min(jra.concrete_shear + jra.steel_shear, jra.shear_ceiling)
    source: {ref: mlit_2005, at: "p. 5-48"}
    evidence: reconstructed

  upper_shear_capacity:
    title: {en: Shear capacity of the upper zone without load reversals, ja: 上部のせん断耐力（繰返し作用の補正なし）}
    formula: min(cutoff.concrete_shear + cutoff.steel_shear, jra.shear_ceiling)
    source: {ref: mlit_2005, at: "p. 5-48"}
    evidence: reconstructed
