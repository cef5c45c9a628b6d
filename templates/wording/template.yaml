# The guide in the workbook that `retrofit template` writes.
decks_first:
  en: Start a bridge on the sheet deck, with a row for each girder unit. Then give each pier that it names a row on the sheet pier, with the same structure_id.
  ja: 橋は deck シートから入力する（1連につき1行）。次に、そこに書いた橋脚ごとに、同じ structure_id で pier シートに1行を入力する。
decks_derive:
  en: A pier's load and the height at which it acts are worked out from the decks and pier_height. The sheet support is only for a line that differs from its deck.
  ja: 橋脚の分担重量・反力・慣性力の作用高さは、上部構造と pier_height から求める。support シートには、deck の行と値が異なる支承線だけを入力する。
advice_rows:
  en: One row is one member in one direction or load case, or with the direction both a whole pier. Overwrite or delete each example row, or it is assessed too.
  ja: 1行が、1部材の1方向（1荷重ケース）である。橋脚は direction を both とすれば1行で両方向を入力できる。記入例の行は上書きまたは削除すること（残すと照査される）。
advice_colours:
  en: Dark yellow columns with * are required for a member like the example. Pale yellow ones are needed by some members, and grey ones are optional.
  ja: 濃い黄色（*）の列は記入例と同様の部材で必須、薄い黄色の列は部材により必要、灰色の列は任意である。
advice_blanks:
  en: Leave a cell blank if you do not know. A blank is never read as 0. A range such as 150~300 is allowed.
  ja: 不明な項目は空欄とする。空欄が 0 とみなされることはない。150～300 のような範囲も入力できる。
advice_bars:
  en: Bars may be written as on a drawing, such as D32@125 2段, 2-D16@300, 16-D32 or SD295.
  ja: 鉄筋は D32@125 2段、2-D16@300、16-D32、SD295 のように図面の表記で入力できる。
required: {en: required, ja: 必須}
sometimes: {en: for some members, ja: 部材により必要}
optional: {en: optional, ja: 任意}
elevation: {en: Seen from the side of the bridge, ja: 側面図}
plan: {en: Seen from above, ja: 平面図}
section: {en: "Section, for the direction both", ja: 断面図（direction が both の場合）}
bridge_axis: {en: along the bridge, ja: 橋軸方向}
