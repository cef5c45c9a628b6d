# An ordinary road culvert needs no seismic check. Each condition must be recorded: a blank exempts nothing.
pack: screening
applies_to: [ledger]
rules:
  ordinary_culverts:
    table:
      of: culvert_type
      columns:
        widest_culvert: {symbol: B_max, title: {en: Greatest inner width of an ordinary culvert, ja: 従来型カルバートの内空幅の上限}, unit: m}
        tallest_culvert: {symbol: H_max, title: {en: Greatest inner height of an ordinary culvert, ja: 従来型カルバートの内空高の上限}, unit: m}
        deepest_fill: {symbol: h_max, title: {en: Greatest fill over an ordinary culvert, ja: 従来型カルバートの土被りの上限}, unit: m}
      rows:
        cast_box: [6.5 m, 5.0 m, 20 m]
        precast_box: [5.0 m, 2.5 m, 6 m]
    source: {ref: kinki, at: {en: "p. 5-2, table 5-2-1", ja: 5-2頁 表5-2-1}}
    evidence: published

  least_fill:
    title: {en: Least fill over an ordinary culvert, ja: 従来型カルバートの土被りの下限}
    symbol: h_min
    value: 0.5 m
    unit: m
    source: {ref: kinki, at: {en: "p. 5-2, table 5-2-1", ja: 5-2頁 表5-2-1}}
    evidence: published

  of_ordinary_size:
    title: {en: A box within the range of ordinary culverts, ja: 従来型カルバートの適用範囲内のボックス}
    formula: >-
      stated(culvert_type != "other_culvert" and inner_width <= widest_culvert and inner_height <= tallest_culvert and
      least_fill <= fill_depth <= deepest_fill)
    source: {ref: kinki, at: {en: p. 5-2, ja: 5-2頁}}
    evidence: published

  may_be_exempt:
    title: {en: Nothing recorded rules out an ordinary culvert, ja: 従来型カルバートでないことを示す記録がない}
    formula: >-
      of_ordinary_size and not (railway or viaduct or has_piers or stated(not is_culvert) or stated(spans > 1) or
      stated(ranked_elements > 0) or stated(not is_plain_culvert) or stated(foundation_type != "spread") or
      bridge.is_bridge)
    source: {ref: kinki, at: {en: p. 5-2, ja: 5-2頁}}
    evidence: reconstructed

  exempt_culvert:
    title: {en: An ordinary culvert that needs no seismic check, ja: 耐震照査を省略できる従来型カルバート}
    note:
      en: Below the water table in ground that liquefies, its uplift is still to be considered. The handbook is written for new culverts.
      ja: 液状化する地盤の地下水位以下では浮上りを検討する。便覧は新設のカルバートを対象としている。
    formula: may_be_exempt and given(is_plain_culvert) and given(foundation_type)
    source: {ref: kinki, at: {en: pp. 5-2 and 5-10, ja: 5-2、5-10頁}}
    evidence: published

statements:
  exempt_culvert:
    column: reason
    sentence: 32
    first_of:
      - when: screening.exempt_culvert and stated(not liquefiable) and not screening.liquefies
        en: an ordinary box culvert, which the Kinki design handbook exempts from a seismic check
        ja: 従来型ボックスカルバートであり、近畿地整の設計便覧では地震動に対する照査を省略できる
      - when: screening.exempt_culvert
        en: an ordinary box culvert, which the Kinki design handbook exempts from a seismic check, except for uplift if the ground liquefies
        ja: 従来型ボックスカルバートであり、近畿地整の設計便覧では液状化時の浮上りを除き地震動に対する照査を省略できる
  culvert_step:
    column: next_step
    sentence: 24
    first_of:
      - {when: screening.exempt_culvert and screening.liquefies, en: check its uplift in liquefied ground, ja: 液状化時の浮上りを検討}
      - when: screening.may_be_exempt and not screening.exempt_culvert
        en: "to see whether it is an ordinary culvert that needs no check, give foundation_type and is_plain_culvert"
        ja: 照査を省略できる従来型カルバートか判断するには foundation_type と is_plain_culvert を入力

tests:
  - name: A box at the handbook's limits is exempt, whatever its age
    given: {kind: ledger, culvert_type: cast_box, inner_width: 6.5 m, inner_height: 5 m, fill_depth: 0.5 m, foundation_type: spread,
      is_plain_culvert: true}
    expect: {screening.of_ordinary_size: true, screening: low}

  - name: A precast one of that size is not
    given: {kind: ledger, culvert_type: precast_box, inner_width: 6.5 m, inner_height: 5 m, fill_depth: 0.5 m, foundation_type: spread,
      is_plain_culvert: true}
    expect: {screening.of_ordinary_size: false, screening: survey}
