# What makes a pier unusual.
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
    mentioned_as: [ラーメン式, ラーメン, 門型, 門形, 二柱, 2柱式, 2本柱, 二本柱, 3本柱, 多柱, 柱本数2, 柱本数3, 柱本数4, column_count2, column_count3, column_count4, V脚, V字, frame, portal, two-column, multi-column]
    not_mentioned_as: [単柱]
    not_about: *other_parts

  is_hollow:
    title: {en: The section is hollow, ja: 中空断面である}
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [中空, 内空, 内径, 壁厚, 肉厚, 箱形, 箱型, hollow, void, wall_thickness, inner_diameter]
    not_mentioned_as: [avoid, 中実, 充実, solid, 箱形トンネル, 箱型トンネル, 箱形カルバート, 箱型カルバート, 箱形ラーメン, 箱型ラーメン]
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
