# A shear wall on which no force acts.
pack: section
applies_to: [shear_wall]
rules:
  forces_act:
    title: {en: The design forces are not 0, ja: 設計断面力が 0 でないこと}
    applies_when: given(design_moment) or given(design_shear)
    guard: demand.has_forces
    blame: design_shear
    note:
      en: The design forces are 0, which shows nothing about the member. Give the forces that act, or leave them blank.
      ja: 設計断面力が 0 であり、照査にならない。作用する断面力を入力するか、空欄とすること。
    source: {ref: tool}
    evidence: policy
