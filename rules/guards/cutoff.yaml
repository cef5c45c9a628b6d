# A cut-off that cannot be, or that is not described.
pack: cutoff
applies_to: [pier]
rules:
  is_described:
    title: {en: "A cut-off, or that there is none, is given", ja: 段落しの入力}
    applies_to: [pier, frame]
    formula: given(cutoff_height) or given(cutoff_bar_ratio) or given(cutoff_bar_layers) or stated(has_no_cutoff)
    internal: true
    source: {ref: tool}
    evidence: policy

  known: &known
    title: {en: The cut-off is known, ja: 段落しの把握}
    requires: >-
      (is_described or (screening.era_known and screening.design_year >= 1980)) and
      not (stated(cutoff_mentioned) and not present)
    needs: [cutoff_bar_ratio]
    note:
      en: Piers designed before 1980 often fail where bars are cut off. Give the cut-off, or cutoff_bar_ratio 1 if there is none, or a year that shows a later design.
      ja: 1980年より前の設計では段落し部の損傷例が多い。段落しの位置と量を入力するか、ない場合は cutoff_bar_ratio を 1 とする。1980年以降の設計であれば架設年を入力する。
    measure_assumes:
      en: Any measure is sized as if no bars were cut off. Check it again when the cut-off is known.
      ja: 補強量は段落しがないものとして求めた。段落しを確認したうえで再照査すること。
    source: {ref: tool}
    evidence: policy

  cutoff.known:
    <<: *known
    applies_to: [frame]
    applies_when: frame.is_highway

  hoops_known:
    title: {en: The hoops above the cut-off are known, ja: 段落し部の帯鉄筋の把握}
    applies_when: present
    requires: pier.hoops_change or ceil(share * max(face_layers, side_layers)) == ceil(max(pier.face_layers, pier.side_layers))
    needs: [hoop_change_height, upper_hoop_area, upper_hoop_spacing]
    note:
      en: Where a layer of bars stops, its hoops often stop too. Give the upper hoops, even if they are the same.
      ja: 主鉄筋の段数が減る位置では帯鉄筋も半減することが多い。基部と同じであっても上部の帯鉄筋を入力すること。
    measure_assumes:
      en: Any measure is sized as if the hoops of the base went all the way up.
      ja: 補強量は基部の帯鉄筋が全高に続くものとして求めた。
    source: {ref: tool}
    evidence: policy

  below_the_top:
    title: {en: The cut-off is in the pier, ja: 段落し位置と橋脚高さの整合}
    guard: cutoff_height < pier.height
    blame: cutoff_height
    note:
      en: The cut-off must be below the top of the column.
      ja: 段落し位置は柱の上端より低くなければならない。
    source: {ref: tool}
    evidence: policy

  none_agrees:
    title: {en: A pier without a cut-off keeps all its bars, ja: 段落しなしの記載と配筋の整合}
    applies_when: stated(has_no_cutoff)
    guard: not given(cutoff_height) and not present
    blame: cutoff_height
    note:
      en: The pier is said to have no cut-off, but its row gives one. Check cutoff_height, cutoff_bar_ratio and cutoff_bar_layers.
      ja: 段落しなしとされているが、同じ行に段落しの入力がある。cutoff_height、cutoff_bar_ratio、cutoff_bar_layers を確認すること。
    source: {ref: tool}
    evidence: policy

  is_given_once:
    title: {en: The cut-off is given one way, ja: 段落しの入力方法の重複}
    guard: not (given(cutoff_bar_layers) and given(cutoff_bar_ratio))
    blame: cutoff_bar_ratio
    note:
      en: Give the layers that continue or the share of the bars, not both.
      ja: 残る段数と残る割合は、どちらか一方を入力すること。
    source: {ref: tool}
    evidence: policy

  takes_bars_away:
    title: {en: The cut-off takes bars away, ja: 段落し前後の段数の整合}
    applies_when: given(cutoff_bar_layers)
    guard: present or (not given(cutoff_height) and cutoff_bar_layers == max(pier.face_layers, pier.side_layers))
    blame: cutoff_bar_layers
    note:
      en: No fewer layers continue than there are at the base. Check bar_layers.
      ja: 段落し位置より上の段数が基部の段数を下回っていない。基部の段数を確認すること。
    source: {ref: tool}
    evidence: policy
