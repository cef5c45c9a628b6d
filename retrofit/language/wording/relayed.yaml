# What the system and the libraries say in English. The first entry that fits is taken, and {} fits any text.
no_file: {en: No such file or directory, ja: ファイルまたはフォルダがありません}
is_folder: {en: Is a directory, ja: ファイルではなくフォルダです}
no_folder: {en: Not a directory, ja: パスの途中にフォルダでないものがあります}
exists: {en: File exists, ja: 同じ名前のファイルがあります}
denied: {en: Permission denied, ja: アクセスが拒否されました}
not_permitted: {en: Operation not permitted, ja: 操作が許可されていません}
read_only: {en: Read-only file system, ja: 読み取り専用のドライブです}
no_space: {en: No space left on device, ja: ディスクに空きがありません}
quota: {en: Disk quota exceeded, ja: ディスクの割り当て容量を超えています}
file_size: {en: File too large, ja: ファイルが大きすぎます}
long_name: {en: File name too long, ja: ファイル名が長すぎます}
io: {en: Input/output error, ja: 入出力エラーです}
links: {en: Too many levels of symbolic links, ja: リンクが循環しています}
invalid: {en: Invalid argument, ja: 使えない名前です}
timed_out: {en: "Timed out trying to connect to {address} after {seconds} s", ja: "{seconds} 秒待っても {address} から応答がありません"}
no_zip: {en: File is not a zip file, ja: ファイルが途中で切れています}
bad_checksum: {en: "Bad CRC-32 {}", ja: チェックサムが合いません}
no_workbook: {en: "Can't find workbook in {}", ja: Excel のブックを含んでいません}
no_sheet: {en: "the sheet {name} is missing", ja: "シート {name} のデータがありません"}

yaml_colon: {en: mapping values are not allowed in this context, ja: ここに「:」は書けません}
yaml_character: {en: found character that cannot start any token, ja: 先頭に使えない文字（タブなど）があります}
yaml_key: {en: did not find expected key, ja: キーがあるはずの位置にありません}
yaml_content: {en: did not find expected node content, ja: 値があるはずの位置にありません}
yaml_indicator: {en: did not find expected '-' indicator, ja: 項目の先頭に「-」がありません}
yaml_either: {en: "did not find expected '{one}' or '{other}'", ja: "「{one}」または「{other}」がありません"}
yaml_sign: {en: "could not find expected '{sign}'", ja: "「{sign}」がありません"}
yaml_end: {en: found unexpected end of stream, ja: 引用符が閉じないままファイルが終わっています}
yaml_escape: {en: found unknown escape character, ja: 二重引用符の中に解釈できない「\」があります}
yaml_tab: {en: "found a tab character {}", ja: 字下げにタブが使われています}
yaml_entries: {en: block sequence entries are not allowed in this context, ja: ここに「-」の項目は書けません}

integer: {en: "Input should be a valid integer{}", ja: 整数で指定してください}
number: {en: "Input should be a valid number{}", ja: 数値で指定してください}
boolean: {en: "Input should be a valid boolean{}", ja: true または false で指定してください}
string: {en: Input should be a valid string, ja: 文字列で指定してください}
list: {en: Input should be a valid list, ja: リストで指定してください}
at_least: {en: "Input should be greater than or equal to {limit}", ja: "{limit} 以上にしてください"}
at_most: {en: "Input should be less than or equal to {limit}", ja: "{limit} 以下にしてください"}
above: {en: "Input should be greater than {limit}", ja: "{limit} より大きくしてください"}
below: {en: "Input should be less than {limit}", ja: "{limit} より小さくしてください"}
choices: {en: "Input should be '{some}' or '{last}'", ja: "'{some}', '{last}' のいずれかを指定してください"}
choice: {en: "Input should be '{only}'", ja: "'{only}' を指定してください"}
blank: {en: String should have at least 1 character, ja: 空欄にはできません}
pattern: {en: "String should match pattern '{pattern}'", ja: "{pattern} の形式で指定してください"}
few_items: {en: "{} should have at least {limit} item{}", ja: "項目が {limit} 個以上必要です"}
many_items: {en: "{} should have at most {limit} item{}", ja: "項目は {limit} 個までです"}
