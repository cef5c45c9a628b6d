# What a line needs to know of what it stands on.
pack: line
applies_to: [support]

rules:
  pier_is_listed:
    title: {en: The pier beneath is described, ja: 直下の橋脚の諸元の入力}
    applies_when: given(from_decks)
    requires: given(on_an_abutment) or given(carried_by)
    note:
      en: The deck rests here on a pier that has no row.
      ja: この位置で上部構造を支持する橋脚の諸元がない。
    measure_assumes:
      en: Any measure is sized without the strength of the pier beneath.
      ja: 対策は、直下の橋脚の耐力を考慮せずに算定している。
    source: {ref: tool}
    evidence: policy

  holder_is_placed:
    title: {en: It is known what holds the deck, ja: 桁を拘束する下部構造の特定}
    applies_when: implied.surely_holds and not given(from_decks) and not seat.is_hinge and count(pier_rows) > 0
    requires: given(stands_on) or given(on_an_abutment)
    needs: [carried_by]
    note:
      en: This line holds the deck, but it is not known which pier or abutment takes that load. Give carried_by.
      ja: この支承線は桁を拘束するが、その荷重を受ける橋脚・橋台がわからない。carried_by を入力すること。
    measure_assumes:
      en: Any measure is sized as if the line stood on an abutment.
      ja: 対策は、橋台上の支承線として算定している。
    source: {ref: tool}
    evidence: policy

  runs_on:
    title: {en: A girder that runs on has more than one span, ja: 中間支点のある桁は2径間以上}
    applies_when: not given(from_decks) and known(girder_end) and not girder_end
    requires: not stated(deck_spans == 1) and not stated(deck_length <= span_length + 1.5 m)
    needs: [girder_end]
    note:
      en: The girder is said to run on over this line, but its unit is one span. If girders end here, each has a line with a seat.
      ja: 桁が連続する支点とされているが、その桁は1径間である。桁端であれば、それぞれに支承線と桁かかり長を入力すること。
    source: {ref: mechanics}
    evidence: reconstructed

  has_another_end:
    title: {en: A skewed unit has the same length at both ends, ja: 斜橋の両端の桁長の一致}
    applies_when: >-
      given(length_is_unpaired) and not given(from_decks) and skew_angle != 90 deg and not seat.can_rotate and
      known(implied.is_one_unit) and not implied.is_one_unit and not any(supports, seat.is_hinge)
    requires: confirmed(deck_length)
    needs: [values_confirmed]
    note:
      en: No other girder end has this deck_length, and a longer deck could rotate. Correct it, or name it in values_confirmed.
      ja: 同じ deck_length の桁端が他になく、桁がより長ければ回転のおそれがある。値を直すか、values_confirmed に列名を記入すること。
    source: {ref: tool}
    evidence: policy
