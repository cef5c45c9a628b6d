# Reading boring logs
no_such_path:
  en: "{path}: there is no such file or folder of boring logs."
  ja: "{path}: ボーリングデータのファイルまたはフォルダがありません。"
many_files:
  en: "{path}: holds more than {limit:,} files. Give the folders of the logs alone."
  ja: "{path}: ファイルが {limit:,} 個を超えています。ボーリングデータのフォルダだけを指定してください。"
many_logs:
  en: "There are more than {limit:,} boring logs. Give those of the area that is assessed."
  ja: "ボーリングが {limit:,} 本を超えています。対象地域のものだけを指定してください。"
none_here:
  en: "Holds no boring log, as XML or as a table."
  ja: "ボーリング柱状図（XML または表）がありません。"
unreadable:
  en: "Cannot be read: {cause}."
  ja: "読み込めません（{cause}）。"
not_unpacked:
  en: "Cannot be unpacked: the ZIP is damaged or has a password. Unpack it, and give the folder."
  ja: "展開できません。ZIP が壊れているか、パスワードが付いています。展開してフォルダを指定してください。"
too_large:
  en: "Is larger than {limit} MiB, which no boring log is."
  ja: "{limit} MiB を超えています。ボーリングデータとしては大きすぎるため、読み込みません。"
entities:
  en: "Declares entities or attributes of its own, which no boring log does. It is not read."
  ja: "独自の実体（ENTITY）または属性を宣言しています。ボーリングデータには使われないため、読み込みません。"
damaged:
  en: "Is no well-formed XML, at line {line}. It may be cut short or damaged."
  ja: "XML として正しくありません（{line} 行目）。途中で切れているか、壊れている可能性があります。"
other_xml:
  en: "Is no boring log, list of soil tests or grading sheet: its root is {root}. A delivery's logs are DATA/BEDnnnn.XML."
  ja: "ボーリング交換用データ、土質試験結果一覧表、粒度試験データシートのいずれでもありません（ルート要素は {root}）。電子納品では DATA/BEDnnnn.XML が柱状図です。"
version:
  en: "Has the DTD version \"{version}\". Versions 2.00 to 4.00 are read. Save it as one of those, or type it as a table."
  ja: "DTD のバージョンが「{version}」です。読み込めるのは 2.00～4.00 です。変換するか、表に入力してください。"
many_entries:
  en: "{what} has more than {limit:,} entries."
  ja: "{what} の件数が {limit:,} を超えています。"
no_layers:
  en: "Has no layer ({tag})."
  ja: "地層（{tag}）がありません。"
bad_bottom:
  en: "Layer {layer} has the bottom depth \"{text}\". It must be a number from {top} m, the bottom above it, to {limit:,.0f} m."
  ja: "{layer} 層目の下端深度が「{text}」です。上の層の下端 {top} m から {limit:,.0f} m までの数値が必要です。"
centimetres:
  en: "Most tests of under 50 blows have a penetration of 30 mm. It seems to be written in cm, though this version has mm, so N would be ten times too great."
  ja: "打撃回数 50 回未満の試験の多くで、貫入量が 30 mm です。このバージョンの単位は mm ですが cm で記入されているとみられ、N 値が 10 倍になるため読み込みません。"
unread_tests:
  en: "{count} penetration test(s) lack a depth, blows or a penetration, and are not used. They start at {depths} m."
  ja: "標準貫入試験 {count} 件は、深度、打撃回数または貫入量が読み取れないため使用しません（開始深度 {depths} m）。"
unread_value:
  en: "{tag} at {depth} m is \"{text}\", which is no possible value. It is not used."
  ja: "深度 {depth} m の {tag}「{text}」は、あり得る値ではないため使用しません。"
sample_without_depth:
  en: "A sample has the depth \"{text}\", and is not used."
  ja: "上端深度が「{text}」の試料は使用しません。"
no_position:
  en: "Gives no position in Japan. The log serves only the rows that name it."
  ja: "日本国内の緯度・経度がありません。このボーリングは、名前で指定した行にだけ使用します。"
no_datum:
  en: "Does not say its datum. The position is taken to be on today's; on the Tokyo datum it would be about 400 m off."
  ja: "測地系が不明のため、世界測地系とみなします。日本測地系であれば位置が約 400 m ずれます。"
inclined:
  en: "The hole is drilled at an angle of {angle}°. Lengths along it are taken as depths."
  ja: "掘進角度が {angle}° です。孔に沿った長さをそのまま深度として扱います。"
unknown_soils:
  en: "{log} has layers whose soil is not known by its name: {names}."
  ja: "{log} に、名称から土質を判別できない層があります（{names}）。"
tests_of_none:
  en: "These soil tests are of \"{name}\", and no log of that name and place was given. They are not used."
  ja: "「{name}」の土質試験ですが、名称と位置が一致するボーリングがないため使用しません。"
tests_of_another:
  en: "These soil tests are of \"{name}\", but the log of their number, {log_file}, is \"{log}\". They are not used. If they are its tests, correct 地点名."
  ja: "「{name}」の土質試験ですが、同じ番号の {log_file} は「{log}」のため使用しません。同じ孔であれば、地点名を訂正してください。"
tests_of_several:
  en: "These soil tests fit {count} logs named \"{name}\", and are not used. Give each log once."
  ja: "「{name}」という {count} 本のボーリングに該当するため、この土質試験は使用しません。重複を除いてください。"

# A typed log
no_header:
  en: "Is no boring log: no row has both the headers bottom and soil."
  ja: "ボーリング柱状図ではありません。見出し「下端深度」と「土質名」のある行がありません。"
no_rows:
  en: "The table has no layer under its header."
  ja: "見出しの下に地層の行がありません。"
many_rows:
  en: "The table has more than {limit:,} rows."
  ja: "表が {limit:,} 行を超えています。"
unknown_column:
  en: "This is no column of a boring log, and is not read."
  ja: "ボーリング柱状図の列ではないため、読み取りません。"
column_twice:
  en: "The column \"{other}\" means the same. Keep one of them."
  ja: "列「{other}」と同じ意味です。どちらか一方にしてください。"
wrong_unit:
  en: "\"{text}\" is no unit of this column. Give it in {unit}."
  ja: "「{text}」はこの列の単位ではありません。{unit} で入力してください。"
impossible:
  en: "Must be from {low} to {high}."
  ja: "{low}～{high} の範囲で入力してください。"
bad_penetration:
  en: "Write the blows over a penetration of up to 100 cm, as in 50/12, or give its unit, as in 50/120mm."
  ja: "打撃回数と 100 cm までの貫入量を 50/12 のように書くか、50/120mm のように単位を付けてください。"
water_above:
  en: "A negative depth is water above the ground. For water below it, write 1.5 or GL-1.5."
  ja: "負の値は地表より上の水位として扱います。地表より下であれば、1.5 または GL-1.5 と入力してください。"
not_deeper:
  en: "Must be deeper than the layer above, which ends at {top} m. A new log needs its own name."
  ja: "上の層の下端 {top} m より深い値が必要です。別のボーリングであれば、ボーリング名を入力してください。"
no_soil:
  en: "A layer needs the name of its soil."
  ja: "地層には土質名が必要です。"
no_bottom:
  en: "A layer needs its bottom depth. A further test in the layer above needs its test depth, and has no other soil or Vs."
  ja: "地層には下端深度が必要です。上の層の試験を追加する行には試験深度を入力し、別の土質名や別の S 波速度は入力しないでください。"
outside_layer:
  en: "Is outside its layer, which runs from {top} to {bottom} m."
  ja: "この層の範囲（{top}～{bottom} m）の外です。"
differs:
  en: "Differs from row {row} of the same log."
  ja: "同じボーリングの {row} 行目と値が異なります。"
half_a_position:
  en: "A position needs both a latitude and a longitude."
  ja: "位置には緯度と経度の両方が必要です。"

# Its template
template_suffix:
  en: "{out}: the table of a boring log is written as .xlsx or .csv."
  ja: "{out}: ボーリング柱状図の表は .xlsx または .csv で出力します。"
template_written:
  en: "Wrote {out}. Fill in a row for each layer, and give the file as a boring log."
  ja: "{out} を出力しました。地層ごとに 1 行を入力し、ボーリングデータとして指定してください。"
template_sheet: {en: "boring", ja: "柱状図"}
template_layers:
  en: "A row for each layer, from the top down, with its bottom depth, its soil as the log names it, and N (12, 50/12 in cm, sinking or refusal)."
  ja: "上から順に、地層ごとに 1 行を入力します。下端深度、柱状図どおりの土質名、N 値（12、50/12［cm］、自沈、貫入不能）。"
template_tests:
  en: "Values without a test depth hold for the whole layer. For each further test in a layer, add a row with its test depth and no bottom. Leave blank what was not measured."
  ja: "試験深度のない値は層全体に適用します。同じ層の試験を追加するには、下端深度を空欄にして試験深度を入力します。測定していない値は空欄にします。"
template_once:
  en: "Give the log's name, its water depth below the ground and its position on its first row. Several logs may follow one another."
  ja: "ボーリング名、地下水位（地表からの深さ）、位置は最初の行に入力します。複数のボーリングを続けて入力できます。"
