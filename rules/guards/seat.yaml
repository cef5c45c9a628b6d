# Decks that the seat formulas do not cover, and values that cannot be or look like slips.
# The conditions on a line that bridge/ counts are here too.
pack: seat
applies_to: [support]
rules:
  is_straight:
    title: {en: A straight deck, ja: 直線橋}
    scope: not stated(is_curved)
    note:
      en: A curved deck is not modelled, as it can leave its seat sideways.
      ja: 曲線橋は、橋軸直角方向にも脱落しうるため対象外である。
    source: {ref: tool}
    evidence: policy

  is_whole_deck:
    title: {en: Said to be one unit between abutments, ja: 両端が橋台の一連の上部構造との入力}
    formula: stated(between_abutments)
    internal: true
    source: {ref: tool}
    evidence: policy

  is_one_span:
    title: {en: The girder unit is a single span, ja: 一連の上部構造が単径間}
    formula: deck_length < max(1.1 * span_length, span_length + 1.5 m)
    source: {ref: tool}
    evidence: policy

  span_fits:
    title: {en: The span is part of its deck, ja: 支間長と桁長の整合}
    guard: span_length <= 1.02 * deck_length or (girder_end and not is_whole_deck)
    blame: deck_length
    note:
      en: The girder unit is shorter than its span.
      ja: 一連の上部構造の長さが支間長より短い。
    source: {ref: tool}
    evidence: policy

  movement_is_plausible:
    title: {en: The movement is plausible, ja: 相対変位の妥当性}
    applies_when: girder_end and given(relative_displacement)
    requires: >-
      stated(values_confirmed) or relative_displacement >= 40 mm or (between_abutments and
      (relative_displacement == 0 mm or is_one_span))
    doubts: [relative_displacement]
    needs: [values_confirmed]
    note:
      en: A deck on piers hardly moves so little at Level 2. Is it in cm or m? If it is right, name its column in values_confirmed.
      ja: 橋脚上の上部構造のレベル2地震動による変位としては非常に小さい。単位が cm や m ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  is_one_unit:
    title: {en: A deck between abutments is the whole bridge, ja: 両端橋台の上部構造と橋長の整合}
    applies_when: is_whole_deck
    requires: >-
      not (given(bridge_length) and deck_length < 0.75 * bridge_length) and not (stated(spans > 1) and is_one_span) and
      not is_hinge
    needs: [between_abutments]
    note:
      en: The deck is said to lie between two abutments, but the bridge has more than this girder unit.
      ja: 両端が橋台に支持された一連の上部構造とされているが、橋長・径間数・かけ違いからは他にも上部構造がある。
    source: {ref: tool}
    evidence: policy

  has_an_inner_line:
    title: {en: The girder runs on over a line of the same deck_length, ja: 同じ桁長の中間支点がある}
    formula: not given(length_is_unpaired) and min(same_unit, deck_length where is_continuous) <= 1.03 * deck_length
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  spans_are_plausible:
    title: {en: The spans of the girder unit fit, ja: 一連の上部構造の径間数の整合}
    applies_when: girder_end and stated(deck_spans > 1) and not given(from_decks)
    requires: >-
      not (given(spans) and deck_spans > spans) and (stated(values_confirmed) or confirmed(deck_spans) or
      not is_one_span or (known(has_an_inner_line) and has_an_inner_line))
    needs: [deck_spans]
    note:
      en: The girder unit is given more spans than the bridge has, or than its length allows. Count only those over which the girder runs on.
      ja: 一連の上部構造の径間数が、橋の径間数または桁長に対して多すぎる。連続する径間のみを数えること。
    source: {ref: tool}
    evidence: policy

  hinge_is_an_end:
    title: {en: A girder ends at a hinge, ja: ゲルバー部と桁端の整合}
    applies_when: is_hinge
    guard: girder_end
    blame: girder_end
    note:
      en: A girder ends at a hinge, and can fall from its seat there.
      ja: ゲルバー部は桁端であり、落橋のおそれがある。
    source: {ref: tool}
    evidence: policy

  reaches:
    title: {en: Spans of this length make up the bridge, ja: この支間長と径間数で橋長に達する}
    formula: >-
      not (given(spans) and given(span_length)) or (not (given(bridge_length) and spans * span_length < 0.75 *
      bridge_length) and not (given(deck_length) and spans * span_length < 0.75 * deck_length))
    source: {ref: tool}
    evidence: policy

  ends_a_long_unit:
    title: {en: The end of three spans or more that can rotate, ja: 回転しうる3径間以上の連続桁の桁端}
    formula: girder_end and can_rotate and stated(deck_spans >= 3)
    source: {ref: tool}
    evidence: policy

  ends_a_simple_skew:
    title: {en: The end of a skewed single span, ja: 単径間の斜橋の桁端}
    formula: ends_a_span and skew_angle != 90 deg and is_one_span and not stated(deck_spans > 1)
    source: {ref: tool}
    evidence: policy

  is_hinge:
    title: {en: A hinge within a span, ja: ゲルバー部の支承線}
    formula: stated(on_a_hinge)
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  ends_a_span:
    title: {en: "A girder ends here, on a substructure", ja: 下部構造上の桁端の支承線}
    formula: girder_end and not is_hinge
    source: {ref: mechanics}
    evidence: reconstructed

  is_continuous:
    title: {en: A girder runs on over this line, ja: 連続桁の中間支点の支承線}
    formula: not girder_end
    source: {ref: mechanics}
    evidence: reconstructed

  rotates_as_recorded:
    title: {en: The deck can rotate at the bridge's recorded skew, ja: 橋の斜角の記録による回転の可能性}
    formula: given(bridge_skew) and abs(sin(2 * bridge_skew)) / 2 > deck_width / deck_length
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: secondary

  skew_is_described:
    title: {en: A skewed bridge's line gives its angle, ja: 斜橋・曲線橋の斜角の入力}
    applies_when: girder_end and (stated(is_skewed) or rotates_as_recorded)
    requires: given(is_curved) or (skew_angle != 90 deg and (can_rotate or not rotates_as_recorded))
    needs: [skew_angle, is_curved]
    note:
      en: The bridge is recorded as skewed or curved, but this line is square, or too nearly so to rotate. Give its angle, or is_curved.
      ja: 斜橋・曲線橋と記録されているが、この支承線は直角か、回転しない斜角とされている。斜角または is_curved を入力すること。
    source: {ref: tool}
    evidence: policy
