# What the method does not cover. Such a pier is out of range, whatever its checks would give.
pack: pier
applies_to: [pier]
rules:
  is_a_prism:
    title: {en: A column of one section, ja: 等断面の柱}
    applies_to: [pier, column, frame]
    scope: shape != "tapered" and not stated(is_tapered)
    note:
      en: A tapered column is not modelled, as its weakest section need not be at the base.
      ja: 変断面の柱は、基部以外の断面で決まることがあるため対象外である。
    source: {ref: tool}
    evidence: policy

  is_a_cantilever:
    title: {en: A single column or wall, ja: 単柱式・壁式の橋脚}
    scope: shape != "frame" and not stated(is_frame)
    note:
      en: A frame's hinges and axial forces are not those of a single column. Enter it with the kind frame, or each of its columns with the kind column.
      ja: ラーメン式橋脚は塑性ヒンジと軸力の変動が単柱と異なる。種別をラーメン（frame）とするか、柱ごとに高架橋柱（column）として入力すること。
    source: {ref: tool}
    evidence: policy

  void_is_described:
    title: {en: A void is described, ja: 中空部の入力}
    applies_to: [pier, column, frame]
    scope: given(shell_thickness) or not stated(is_hollow)
    note:
      en: The pier is said to be hollow, but no shell_thickness is given. A solid section would overstate it.
      ja: 中空断面とされているが壁厚（shell_thickness）の入力がない。充実断面では耐力を過大に評価する。
    source: {ref: tool}
    evidence: policy

  eccentricity_is_described:
    title: {en: An eccentricity is described, ja: 偏心の入力}
    scope: given(eccentric_moment) or not stated(is_eccentric)
    note:
      en: The dead load is said to be eccentric, but no eccentric_moment is given. Give 0 for a direction without one.
      ja: 偏心があるとされているが偏心モーメント（eccentric_moment）の入力がない。偏心のない方向は 0 とする。
    source: {ref: tool}
    evidence: policy

  is_ordinary:
    title: {en: Ordinary reinforced concrete with at most one cut-off, ja: 段落しが1箇所以下の鉄筋コンクリート橋脚}
    applies_to: [pier, column, frame]
    scope: not stated(is_not_plain_rc) and not stated(has_second_cutoff)
    note:
      en: Steel, prestressed, plain, masonry, rocking and pile-bent piers are not modelled, nor is a second cut-off.
      ja: 鋼製・鉄骨・プレストレスト・無筋・石積の橋脚、ロッキング橋脚、パイルベント橋脚と、2箇所目の段落しは対象外である。
    source: {ref: tool}
    evidence: policy

  shell_is_thick:
    title: {en: The shell is thick, ja: 中空断面の壁厚の下限}
    applies_to: [pier, column, frame]
    applies_when: given(shell_thickness)
    scope: max(built_width, depth) - 2 * shell_thickness <= 10 * shell_thickness
    note:
      en: The void is more than ten times as long as the wall is thick. A thin shell may buckle or burst inwards, which is not modelled.
      ja: 中空部の長さが壁厚の10倍を超える。薄肉断面の局部座屈や内側への剥落は対象外である。
    source: {ref: tool}
    evidence: policy

  anchors_are_tested:
    title: {en: The anchored bars are of a tested grade, ja: 定着する鉄筋の材質}
    applies_to: [pier, frame]
    applies_when: (jacket.present and jacket_anchored_ratio > 0) or jacket.plate_is_anchored
    scope: added_yield <= 345 N/mm2
    note:
      en: Bars above SD345 that are anchored in the footing are outside the method, and need tests of their own.
      ja: フーチングに定着する鉄筋が SD345 を超える場合は算出方法の適用範囲外であり、実験による個別の検証を要する。
    source: {ref: nilim_700, at: "p. 5-96"}
    evidence: published

  hinge_is_free:
    title: {en: Vertical sheet stays clear of the plastic hinge, ja: 軸方向シートと塑性ヒンジ領域の離隔}
    applies_when: sheet.present
    scope: cutoff_sheet_bottom >= confined.plain_hinge_length
    note:
      en: Vertical sheet that reaches into the plastic hinge shortens it, which is not modelled. Is the sheet's lower end in cm?
      ja: 軸方向シートが塑性ヒンジ領域にかかるとヒンジ長が短くなるが、その影響は対象外である。下端の高さの単位が cm ではないか確認すること。
    source: {ref: tool}
    evidence: policy

  jacket_is_whole:
    title: {en: A jacket covers the whole column, ja: 全高の巻立て}
    applies_to: [pier, column]
    applies_when: given(jacket_height) and jacket.any_kind
    scope: jacket_height >= 0.9 * height
    note:
      en: A jacket over part of the height is not modelled. If it does reach the cap beam, give column_height.
      ja: 部分的な巻立ては対象外である。横ばり下端まである場合は column_height を入力すること。
    source: {ref: tool}
    evidence: policy
