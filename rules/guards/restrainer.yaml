# A reaction that looks like a slip of unit, which would pass any device.
pack: restrainer
applies_to: [support]
rules:
  reaction_is_plausible:
    title: {en: The dead reaction is plausible, ja: 死荷重反力の妥当性}
    applies_when: >-
      typed(dead_reaction) and (given(restrainer_capacity) or given(shear_key_capacity) or
      given(lateral_restraint_capacity))
    requires: stated(values_confirmed) or dead_reaction >= 1.2 kN/m2 * deck_width * min(span_length, deck_length)
    doubts: [dead_reaction]
    needs: [values_confirmed]
    note:
      en: The dead reaction is very small for this deck. Is it in tf? If it is right, name its column in values_confirmed.
      ja: 上部構造の規模に対して死荷重反力が非常に小さい。単位が tf ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy
