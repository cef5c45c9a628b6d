# What each support line takes from its deck. No manual that was read states the sharing rules, so their evidence is low.
pack: line
applies_to: [support]

inputs:
  pier_bearing:
    title: {en: Bearing condition given on the pier's row, ja: 橋脚の行に入力された支承条件}
    type: choice
    choices: [fixed, movable, elastic, hinged, monolithic]
    formula: of(beneath, bearing_condition where given(bearing_condition))

  deck_load:
    title: {en: The deck's weight per length, ja: 上部構造の単位長さあたりの重量}
    symbol: w_D
    unit: kN/m
    formula: of(deck, deck.load)

  pier_spring_along:
    title: {en: Stiffness of the pier along the bridge, ja: 橋脚の橋軸方向の剛性}
    symbol: K_P,L
    unit: kN/m
    formula: max(beneath, share.spring where bridge.along)

  pier_spring_across:
    title: {en: Stiffness of the pier across the bridge, ja: 橋脚の橋軸直角方向の剛性}
    symbol: K_P,T
    unit: kN/m
    formula: max(beneath, share.spring where bridge.across)

  first_holder:
    title: {en: Position of the first line that holds the deck, ja: 桁を拘束する最初の支承線の位置}
    symbol: x_F1
    unit: m
    formula: min(same_deck, line_position where line.holds)

  last_holder:
    title: {en: Position of the last line that holds the deck, ja: 桁を拘束する最後の支承線の位置}
    symbol: x_F2
    unit: m
    formula: max(same_deck, line_position where line.holds)

  response_beneath:
    title: {en: Level 2 response of the pier beneath, ja: 直下の橋脚のレベル2応答変位}
    symbol: δ_P
    unit: mm
    formula: max(beneath, decided(pier.response_displacement) where bridge.along)

  deck_response:
    title: {en: Level 2 response of the piers that hold the deck, ja: 桁を拘束する橋脚のレベル2応答変位}
    symbol: δ_D
    unit: mm
    formula: max(deck, deck.response)

  holders_response:
    title: {en: Greatest Level 2 response of a pier that holds a deck, ja: 桁を拘束する橋脚のレベル2応答変位の最大値}
    symbol: δ_D,max
    unit: mm
    formula: max(same_unit, line.response where line.holds)

rules:
  condition:
    title: {en: Bearing condition, ja: 支承条件}
    decision:
      - name: of_the_pier
        when: not given(bearing_condition) and not given(from_decks) and given(pier_bearing)
        then: pier_bearing
      - {name: given, otherwise: bearing_condition}
    source: {ref: tool}
    evidence: policy

  holds:
    title: {en: Holds the deck along the bridge, ja: 橋軸方向に桁を拘束する}
    formula: condition != "movable"
    source: {ref: jra, at: {en: "Part V, inertia force", ja: V編 慣性力}}
    evidence: recalled

  calls_for_dynamics:
    title: {en: The bearings call for dynamic analysis, ja: 動的解析を要する支承条件}
    formula: known(condition) and (condition == "elastic" or condition == "monolithic")
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  beam:
    title: {en: The deck as a continuous beam, ja: 連続梁としての上部構造}
    applies_when: given(line_position)
    procedure: {call: continuous_beam, over: same_deck, with: {position: line_position, load: deck_load}}
    source: {ref: mechanics}
    evidence: reconstructed

  beam_reaction:
    title: {en: Reaction of the continuous beam, ja: 連続梁の支点反力}
    symbol: R_b
    range: [-500000 kN, 500000 kN]
    output: {of: beam, name: reaction}
    source: {ref: mechanics}
    evidence: reconstructed

  reaction:
    title: {en: Dead reaction, ja: 死荷重反力}
    symbol: R_d
    decision:
      - {name: from_the_deck, when: given(from_decks) and not given(dead_reaction), then: beam_reaction}
      - {name: given, otherwise: dead_reaction}
    source: {ref: mechanics}
    evidence: reconstructed

  abutment_spring:
    title: {en: Stiffness that stands for a rigid abutment, ja: 剛とみなす橋台の剛性}
    symbol: K_A
    unit: kN/m
    value: 10000000000 kN/m
    source: {ref: tool}
    evidence: policy

  base_along:
    title: {en: Stiffness of the substructure along the bridge, ja: 下部構造の剛性（橋軸方向）}
    symbol: K_S,L
    unit: kN/m
    decision:
      - {name: abutment, when: given(on_an_abutment), then: abutment_spring}
      - {name: pier, otherwise: pier_spring_along}
    source: {ref: tool}
    evidence: policy

  base_across:
    title: {en: Stiffness of the substructure across the bridge, ja: 下部構造の剛性（橋軸直角方向）}
    symbol: K_S,T
    unit: kN/m
    decision:
      - {name: abutment, when: given(on_an_abutment), then: abutment_spring}
      - {name: pier, otherwise: pier_spring_across}
    source: {ref: tool}
    evidence: policy

  spring_along:
    title: {en: Spring of the line along the bridge, ja: 支点のばね定数（橋軸方向）}
    symbol: K_L
    unit: kN/m
    decision:
      - {name: on_rubber, when: condition == "elastic", then: 1 / (1 / bearing_stiffness + 1 / base_along)}
      - {name: stiff_bearings, otherwise: base_along}
    source: {ref: mechanics}
    evidence: reconstructed

  spring_across:
    title: {en: Spring of the line across the bridge, ja: 支点のばね定数（橋軸直角方向）}
    symbol: K_T
    unit: kN/m
    decision:
      - {name: on_rubber, when: condition == "elastic", then: 1 / (1 / bearing_stiffness + 1 / base_across)}
      - {name: stiff_bearings, otherwise: base_across}
    note:
      en: Movable bearings hold the deck sideways.
      ja: 可動支承も橋軸直角方向には固定とする。
    source: {ref: jra, at: {en: "Part V, natural period", ja: V編 固有周期}}
    evidence: recalled

  pier_weight:
    title: {en: Weight of the pier beneath, ja: 直下の橋脚の重量}
    symbol: W_P
    decision:
      - {name: abutment, when: given(on_an_abutment), then: 0 kN}
      - {name: pier, otherwise: 'max(beneath, level2.weight where bridge.along)'}
    source: {ref: mechanics}
    evidence: reconstructed

  bearing_load:
    title: {en: Dead load that the line puts on its substructure, ja: 下部構造に作用する死荷重}
    symbol: R_d
    valid_when: reaction > 0
    formula: reaction
    source: {ref: mechanics}
    evidence: reconstructed

  held_weight:
    title: {en: Weight of deck that the line holds, ja: 支承線が拘束する上部構造重量}
    symbol: W_F
    decision:
      - {name: movable, when: not holds, then: 0 kN}
      - {name: alone, when: 'of(deck, holding_lines) == 1', then: 'of(deck, deck_weight)'}
      - {name: by_stiffness, otherwise: 'of(deck, deck_weight) * spring_along / of(deck, deck.spring_along)'}
    source: {ref: tool}
    evidence: policy

  weight_along:
    title: {en: Weight taken along the bridge, ja: 分担重量（橋軸方向）}
    symbol: W_L
    valid_when: reaction > 0 and of(deck, holding_lines) > 0
    formula: max(held_weight, share.least_share * reaction)
    note:
      en: Half the reaction is recalled for a pier with only movable lines. Taking it on every line is this tool's choice.
      ja: 死荷重反力の 1/2 は可動支承のみの橋脚に対する値（未確認）であり、すべての支承線に適用するのは本ツールの判断である。
    source: {ref: tool}
    evidence: policy

  springs:
    title: {en: The deck as a beam on springs, ja: ばね支持された梁としての上部構造}
    applies_when: given(line_position) and deck_spans > 1
    procedure:
      call: beam_on_springs
      over: same_deck
      with: {position: line_position, load: deck_load, stiffness: spring_across, bending_stiffness: 'of(deck, deck.plan_stiffness)'}
    source: {ref: mechanics}
    evidence: reconstructed

  spring_force:
    title: {en: Force under the deck's weight acting sideways, ja: 上部構造の重量を水平に載荷したときの反力}
    symbol: H_T
    range: [-500000 kN, 500000 kN]
    output: {of: springs, name: force}
    source: {ref: mechanics}
    evidence: reconstructed

  sway:
    title: {en: Mean displacement under that weight, ja: そのときの重量で重み付けした平均変位}
    symbol: δ_T
    output: {of: springs, name: sway}
    source: {ref: mechanics}
    evidence: reconstructed

  weight_across:
    title: {en: Weight taken across the bridge, ja: 分担重量（橋軸直角方向）}
    symbol: W_T
    valid_when: reaction > 0
    decision:
      - {name: simple_span, when: deck_spans == 1, then: reaction}
      - {name: continuous, otherwise: 'max(reaction, spring_force)'}
    source: {ref: tool}
    evidence: policy

  period_along:
    title: {en: Its deck's period along the bridge, ja: 上部構造の固有周期（橋軸方向）}
    symbol: T_L
    formula: of(deck, deck.period_along)
    source: {ref: mechanics}
    evidence: reconstructed

  period_across:
    title: {en: Its deck's period across the bridge, ja: 上部構造の固有周期（橋軸直角方向）}
    symbol: T_T
    formula: of(deck, deck.period_across)
    source: {ref: mechanics}
    evidence: reconstructed

  holder_distance:
    title: {en: Distance to the farthest line that holds the deck, ja: 桁を拘束する最も遠い支承線までの距離}
    symbol: L_F
    unit: m
    formula: max(line_position - first_holder, last_holder - line_position)
    source: {ref: tool}
    evidence: policy

  distance:
    title: {en: Distance between the substructures, ja: 下部構造間の距離}
    symbol: L
    unit: m
    decision:
      - {name: from_the_deck, when: given(from_decks) and not given(substructure_distance), then: holder_distance}
      - {name: given, otherwise: substructure_distance}
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: recalled

  response:
    title: {en: Level 2 response of the substructure, ja: 下部構造のレベル2応答変位}
    symbol: δ_S
    decision:
      - {name: abutment, when: given(on_an_abutment), then: 0 mm}
      - {name: pier, otherwise: response_beneath}
    source: {ref: ishikawa, at: "p. 136"}
    evidence: reconstructed

  deck_movement:
    title: {en: Level 2 movement of the deck, ja: レベル2地震動による桁の変位}
    symbol: δ_D
    decision:
      - {name: of_its_deck, when: given(from_decks), then: deck_response}
      - {name: of_any_deck, otherwise: holders_response}
    source: {ref: mechanics}
    evidence: reconstructed

  movement:
    title: {en: Movement between the deck and the substructure, ja: 桁と下部構造の相対変位}
    symbol: u_D
    valid_when: not dynamics.is_complex
    decision:
      - {name: together, when: holds and given(from_decks), then: deck_movement}
      - {name: fixed, when: holds, then: response}
      - {name: apart, otherwise: sqrt(deck_movement^2 + response^2)}
    note:
      en: The root of the sum of squares is recalled. A fixed line is taken to break, and to slip as far as its substructure moves.
      ja: 二乗和平方根による合成は未確認である。固定支承は破壊し、下部構造の応答変位だけずれるものとする。
    source: {ref: tool}
    evidence: policy

tests:
  # 1 / (1/20,000 + 1/60,000) = 15,000 kN/m
  - name: Rubber bearings in series with their pier
    given: {kind: support, bearing_condition: elastic, bearing_stiffness: 20000 kN/m, line.base_along: 60000 kN/m}
    expect: {line.spring_along: 15000 kN/m, line.holds: true}
