# Jackets that cannot be built as described.
pack: jacket
applies_to: [pier, column, frame]
rules:
  is_thick_enough:
    title: {en: A jacket of concrete is thick enough to cast, ja: 巻立て厚さと材料の整合}
    guard: jacket_thickness >= 150 mm or is_polymer
    blame: jacket_thickness
    note:
      en: Concrete cannot be cast so thin. Check the unit, or set jacket_is_polymer.
      ja: コンクリートの巻立てとしては薄すぎる。単位を確認するか、jacket_is_polymer を true とすること。
    source: {ref: tool}
    evidence: policy

  holds_its_bars:
    title: {en: The jacket holds its bars, ja: 巻立て厚さと鉄筋径の整合}
    guard: jacket_thickness >= jacket_bar_diameter + 20 mm
    blame: jacket_thickness
    note:
      en: The jacket is too thin to cover its bars.
      ja: 巻立て厚さが、鉄筋を覆うのに足りない。
    source: {ref: tool}
    evidence: policy

  is_anchored_once:
    title: {en: Only one jacket is anchored, ja: 定着方法の重複}
    applies_to: [pier, frame]
    guard: not (present and plate_is_anchored)
    blame: plate_anchor_diameter
    note:
      en: An anchored steel jacket together with an RC jacket is not modelled.
      ja: アンカー筋のある鋼板巻立てと RC巻立ての併用は扱えない。
    source: {ref: tool}
    evidence: policy
