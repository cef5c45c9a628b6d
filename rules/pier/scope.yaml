# What the method does not cover. Such a pier is out of range, whatever its checks would give.
pack: pier
applies_to: [pier]
inputs:
  is_tapered:
    title: {en: The column is tapered, ja: 柱が変断面である}
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [テーパー, テーパ, 変断面, 天端幅, 上部幅, 柱上幅, tapered, 上端幅, 頂部幅, 柱頭幅, taper, Y型, Y形, Y字, top_width, top_depth, width_top, depth_top]
    not_mentioned_as: [等断面]
    not_about: &other_parts [上部工, 上部構造, 桁, 床版, 床板, スラブ, 梁, はり, 橋座, 橋台, 基礎, 杭, 護岸, 擁壁, girder, deck, slab, beam, abutment, footing, pile, superstructure]

  is_frame:
    title: {en: The pier is a frame, ja: ラーメン式橋脚である}
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [ラーメン式, ラーメン, 門型, 門形, 二柱, 2柱式, 2本柱, 二本柱, 3本柱, 多柱, 柱本数2, 柱本数3, 柱本数4, V脚, V字, frame, portal, two-column, multi-column]
    not_mentioned_as: [単柱]
    not_about: *other_parts

  is_hollow:
    title: {en: The section is hollow, ja: 中空断面である}
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [中空, 内空, 内径, 壁厚, 肉厚, 箱形, 箱型, hollow, void, wall_thickness, inner_diameter]
    not_mentioned_as: [avoid, 中実, 充実, solid]
    not_about: *other_parts

  is_eccentric:
    title: {en: The dead load is eccentric, ja: 死荷重が偏心している}
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [偏心, 偏芯, 逆L, eccentric, inverted L]

  is_not_plain_rc:
    title: {en: The pier is not of ordinary reinforced concrete, ja: 通常の鉄筋コンクリート橋脚でない}
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [鉄骨, 鋼製橋脚, 橋脚鋼製, 橋脚形式鋼製, 材料鋼製, 鋼製柱, 鋼管柱, 無筋, 重力式, 石積, レンガ, SRC, PC橋脚, パイルベント, ロッキング, steel pier, steel column, masonry, unreinforced, rocking]
    not_about: *other_parts

  has_second_cutoff:
    title: {en: Bars are cut off at a second height, ja: 段落しが2箇所以上ある}
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [第2段落, 第二段落, 2段目段落, 段落し位置2, 段落とし位置2, 段落し高さ2, 段落とし高さ2, 段落し2, 段落とし2, cutoff_height_2, cutoff_2, second cutoff]

  cutoff_mentioned:
    title: {en: The pier has a cut-off, ja: 段落しのある橋脚である}
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [段落し, 段落とし, 途中定着, cutoff, curtail]

  jacket_height:
    title: {en: Height up to which a jacket or a wrap reaches, ja: 巻立ての高さ}
    unit: mm
    range: [100 mm, 100000 mm]
    aliases: [巻立て高さ, 巻立高さ, 巻立高, 補強高さ, 補強高, wrap_height, plate_height]
    note:
      en: If blank, it covers the whole column.
      ja: 空欄の場合は柱の全高とする。

rules:
  is_a_prism:
    title: {en: A column of one section, ja: 等断面の柱}
    scope: shape != "tapered" and not (given(is_tapered) and is_tapered)
    note:
      en: A tapered column is not modelled, as its weakest section need not be at the base.
      ja: 変断面の柱は、基部以外の断面で決まることがあるため対象外である。
    source: {ref: tool}
    evidence: policy

  is_a_cantilever:
    title: {en: A single column or wall, ja: 単柱式・壁式の橋脚}
    scope: shape != "frame" and not (given(is_frame) and is_frame)
    note:
      en: A frame pier is not modelled, as its hinges and axial forces need a frame analysis.
      ja: ラーメン式橋脚は、塑性ヒンジと軸力の変動に骨組解析を要するため対象外である。
    source: {ref: tool}
    evidence: policy

  void_is_described:
    title: {en: A void is described, ja: 中空部の入力}
    scope: given(shell_thickness) or not (given(is_hollow) and is_hollow)
    note:
      en: The pier is said to be hollow, but no shell_thickness is given. A solid section would overstate it.
      ja: 中空断面とされているが壁厚（shell_thickness）の入力がない。充実断面では耐力を過大に評価する。
    source: {ref: tool}
    evidence: policy

  eccentricity_is_described:
    title: {en: An eccentricity is described, ja: 偏心の入力}
    scope: given(eccentric_moment) or not (given(is_eccentric) and is_eccentric)
    note:
      en: The dead load is said to be eccentric, but no eccentric_moment is given. Give 0 for a direction without one.
      ja: 偏心があるとされているが偏心モーメント（eccentric_moment）の入力がない。偏心のない方向は 0 とする。
    source: {ref: tool}
    evidence: policy

  is_ordinary:
    title: {en: Ordinary reinforced concrete with at most one cut-off, ja: 段落しが1箇所以下の鉄筋コンクリート橋脚}
    scope: >-
      not (given(is_not_plain_rc) and is_not_plain_rc) and not (given(has_second_cutoff) and has_second_cutoff)
    note:
      en: Steel, prestressed, plain, masonry, rocking and pile-bent piers are not modelled, nor is a second cut-off.
      ja: 鋼製・鉄骨・プレストレスト・無筋・石積の橋脚、ロッキング橋脚、パイルベント橋脚と、2箇所目の段落しは対象外である。
    source: {ref: tool}
    evidence: policy

  shell_is_thick:
    title: {en: The shell is thick, ja: 中空断面の壁厚の下限}
    applies_when: given(shell_thickness)
    scope: max(built_width, depth) - 2 * shell_thickness <= 10 * shell_thickness
    note:
      en: The void is more than ten times as long as the wall is thick. A thin shell may buckle or burst inwards, which is not modelled.
      ja: 中空部の長さが壁厚の10倍を超える。薄肉断面の局部座屈や内側への剥落は対象外である。
    source: {ref: tool}
    evidence: policy

  anchors_are_tested:
    title: {en: The anchored bars are of a tested grade, ja: 定着する鉄筋の材質}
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
    applies_when: given(jacket_height) and jacket.any_kind
    scope: jacket_height >= 0.9 * height
    note:
      en: A jacket over part of the height is not modelled. If it does reach the cap beam, give column_height.
      ja: 部分的な巻立ては対象外である。横ばり下端まである場合は column_height を入力すること。
    source: {ref: tool}
    evidence: policy
