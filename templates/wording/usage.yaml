# --help and usage errors. Typer's English is looked up here, and the first entry that fits is taken.
usage: {en: "Usage: {command}", ja: "使い方: {command}"}
try_help: {en: "Try '{command} --help' for help.", ja: "詳しくは {command} --help を参照してください。"}
arguments: {en: "Arguments:", ja: "引数:"}
options: {en: "Options:", ja: "オプション:"}
commands: {en: "Commands:", ja: "コマンド:"}
required: {en: "[required]", ja: （必須）}
default: {en: "[default: {value}]", ja: "（既定: {value}）"}

missing_argument: {en: "Missing argument '{name}'.", ja: "引数 {name} を指定してください。"}
missing_option: {en: "Missing option '{name}'.", ja: "オプション {name} を指定してください。"}
missing_command: {en: Missing command., ja: コマンドを指定してください。}
near_command:
  en: "No such command '{name}'. Did you mean {near}?"
  ja: "コマンド「{name}」はありません。{near} の誤りではありませんか。"
no_command: {en: "No such command '{name}'.", ja: "コマンド「{name}」はありません。"}
near_option:
  en: "No such option: {name} (Possible options: {near})"
  ja: "オプション {name} はありません（候補: {near}）。"
no_option: {en: "No such option: {name}", ja: "オプション {name} はありません。"}
needs_value: {en: "Option '{name}' requires an argument.", ja: "オプション {name} には値が必要です。"}
takes_no_value: {en: "Option '{name}' does not take a value.", ja: "オプション {name} に値は指定できません。"}
extra_arguments: {en: "Got unexpected extra argument(s) ({words})", ja: "余分な引数があります: {words}"}
bad_value: {en: "Invalid value for '{name}': {cause}", ja: "{name} の値が正しくありません。{cause}"}
integer: {en: "Input should be a valid integer{}", ja: 整数で指定してください。}
number: {en: "Input should be a valid number{}", ja: 数値で指定してください。}
wrapped_cause: {en: "Value error, {cause}", ja: "{cause}"}
no_choice: {en: "'{typed}' is not one of {choices}.", ja: "「{typed}」は使えません。{choices} から選んでください。"}
unreadable: {en: "Path {path} is not readable.", ja: "{path} を読み取る権限がありません。"}

retrofit:
  en: "Seismic retrofit assessment of reinforced-concrete members, by rules that you can read."
  ja: 鉄筋コンクリート部材の耐震照査と補強の検討を、人が読める規則で行います。
help: {en: Show this message and exit., ja: このヘルプを表示します。}
version: {en: Print the version., ja: バージョンを表示します。}
overlay:
  en: Rules that replace or add to the built-in ones. Later ones win.
  ja: 組み込みの規則を置き換える、または追加する規則。後の指定が優先されます。
set:
  en: "Give one rule a fixed value, with its unit if it has one."
  ja: 規則の値を固定します。単位のある値には単位を付けます。
lang: {en: Language of the wording., ja: 出力の言語。}
shown_lang:
  en: "Language of the terminal. Default: that of the locale."
  ja: 画面表示の言語。既定ではロケールに従います。
jobs: {en: "Processes that render reports. Default: one a core.", ja: 計算書を作成するプロセスの数。既定はコア数です。}
scheduler: {en: Render reports on this Dask cluster., ja: 計算書をこの Dask クラスタで作成します。}
folder: {en: A run folder., ja: 結果フォルダ。}
force: {en: Replace the file if it exists., ja: 既存のファイルを上書きします。}

serve: {en: "Do the whole job in a browser, on this machine only.", ja: すべての作業をブラウザで行います。このパソコンからだけ開けます。}
serve_port: {en: "Default: any that is free.", ja: 既定では、空いている番号を使います。}
serve_no_browser: {en: Only print the address., ja: ブラウザを開かず、アドレスの表示だけを行います。}
serve_workspace: {en: The folder that keeps the work., ja: 作業内容を保存するフォルダ。}

assess:
  en: "Assess an inventory, and write the result tables and the reports."
  ja: 入力表を照査し、結果の表と計算書を出力します。
assess_files: {en: Bridge lists and member tables., ja: 橋梁台帳や部材表。}
assess_out: {en: The run folder. An earlier run in it is replaced., ja: 結果フォルダ。前回の結果は置き換えられます。}
assess_mapping: {en: Which column of a ledger is which input., ja: 台帳の列と入力項目の対応表。}
assess_sheet: {en: Read only this sheet of a workbook., ja: ブックのうち、このシートだけを読みます。}
checked:
  en: "The owner's sign-offs: rules that are confirmed or wrong."
  ja: 管理者による規則の照合記録（一致または誤り）。
assess_hazard:
  en: "A J-SHIS hazard or ground grid, as CSV or ZIP."
  ja: J-SHIS のハザードまたは地盤のメッシュデータ（CSV、ZIP）。
assess_boring:
  en: "Boring logs, as XML or a table, or a folder of them."
  ja: ボーリング柱状図（XML または表）、またはそのフォルダ。
assess_values: {en: Rules to add to members.csv., ja: members.csv に値を追加する規則。}
assess_reports: {en: Which structures get a report., ja: 計算書を作成する構造物。}

explain:
  en: "Say why a structure has its verdict, and what would change it."
  ja: 構造物の判定の理由と、判定が変わる条件を示します。
explain_structure: {en: A structure_id., ja: 構造物番号（structure_id）。}
explain_member: {en: "Default: the governing member.", ja: 対象の部材。既定は支配部材です。}
explain_rule: {en: "Explain this rule's value, not the verdict.", ja: 判定ではなく、この規則の値を説明します。}
explain_full: {en: "Print every rule, down to the inputs.", ja: 入力値まで、すべての規則を表示します。}
explain_json: {en: "Print every rule, for programs.", ja: すべての規則を JSON で出力します。}

diff:
  en: "List the structures whose verdict, measure or priority differs between two runs, and why."
  ja: 2 つの結果で判定・対策・優先順位が異なる構造物と原因を示します。
diff_json: {en: Print the same for programs., ja: 同じ内容を JSON で出力します。}
verify:
  en: "Check a run folder's hashes, and evaluate its stored inputs under its stored rules again."
  ja: 結果フォルダのハッシュ値を確認し、保存された内容で再計算します。
report:
  en: Make the reports of a stored run that are missing or outdated.
  ja: 保存された結果から、未作成または古くなった計算書を作成します。
report_structures: {en: "Default: all that have members.", ja: 対象の構造物。既定は部材のあるすべての構造物です。}
report_lang: {en: "Default: that of the run.", ja: 計算書の言語。既定は照査時と同じです。}

validate:
  en: "Compare the rules with the published tables, or with the tests in FILE."
  ja: 計算値を、文献の表または FILE の実験結果と比較します。
validate_file:
  en: "An inventory with observed_peak, observed_mode or observed_displacement."
  ja: observed_peak、observed_mode、observed_displacement のいずれかを含む入力表。
validate_basis: {en: Without or with partial factors., ja: 部分係数を考慮しない（mean）か、する（design）か。}
validate_plot: {en: Where the scatter plot of FILE goes., ja: 散布図の出力先。}


shake:
  en: "Find the forces in a U-shaped wall or a box tunnel under a ground motion, as an inventory to assess."
  ja: U 型擁壁や箱形トンネルの地震時断面力を求め、照査用の入力表として出力します。
shake_model: {en: "The ground and the U-shaped wall or the box, in YAML.", ja: 地盤と U 型擁壁または箱形トンネルのモデル（YAML）。}
shake_motion:
  en: "K-NET, KiK-net, JMA CSV, PEER AT2 or columns."
  ja: 地震動（K-NET、KiK-net、気象庁 CSV、PEER AT2、数値の列）。
shake_out:
  en: For the results. An earlier analysis in it is replaced.
  ja: 結果フォルダ。前回の解析結果は置き換えられます。
shake_method:
  en: "Time history, or the response displacement method for screening."
  ja: 時刻歴応答解析（full）か、スクリーニング用の応答変位法（quick）か。
shake_peak: {en: "Scale the motion to this peak, as 474gal.", ja: "最大加速度をこの値に調整します（例: 474gal）。"}
shake_component: {en: "Of a file that has several, as NS.", ja: "複数の成分があるファイルで使う成分（例: NS）。"}
shake_unit: {en: "Of a file without one: gal, g, m/s2.", ja: 単位が書かれていないファイルの単位（gal、g、m/s2）。}
shake_dt: {en: The time step of a file without times., ja: 時刻の列がないファイルの時間刻み。}
shake_wrapped: {en: The values run along each line in turn., ja: 1 成分の値が各行に横に並んでいるとき指定します。}
shake_start: {en: Leave out the motion before this., ja: この時刻より前の地震動を除きます。}
shake_end: {en: Leave out the motion after this., ja: この時刻より後の地震動を除きます。}
shake_force_level:
  en: Which earthquake the motion stands for. Only level_2 can clear a column.
  ja: 入力地震動のレベル。level_2 でなければ中柱は OK と判定されません。
shake_reports: {en: Whether to write report.pdf., ja: report.pdf を作成するかどうか。}

rules: {en: Read and check the rules., ja: 規則を表示・検査します。}
list:
  en: "List the rules, with their form, unit and evidence."
  ja: 規則を、形式・単位・根拠の区分とともに一覧表示します。
list_kind: {en: Only the rules of this kind of member., ja: この種別の部材の規則だけを表示します。}
show:
  en: "Show one rule, input or link: its definition, range, source and users."
  ja: 規則、入力項目またはリンクの定義・範囲・出典・参照元を表示します。
show_name: {en: "A rule, an input or a link.", ja: 規則、入力項目またはリンク。}
check:
  en: "Check names, cycles, types, dimensions and sources, and run the test cases in the rule files."
  ja: 名前・循環・型・次元・出典を検査し、規則のテストを実行します。
check_files: {en: Overlays to check too., ja: あわせて検査するオーバーレイ。}
graph:
  en: "Draw the dependency graph, or one member's path through it, as SVG or DOT."
  ja: 規則の依存関係や 1 部材の計算経路を、SVG または DOT で描きます。
graph_folder: {en: "A run folder, to draw one member's path.", ja: 1 部材の計算経路を描くときの結果フォルダ。}
graph_kind: {en: "Only this kind's rules.", ja: この種別の規則だけを描きます。}
graph_rule: {en: Only this rule and what it depends on., ja: この規則と、その参照先だけを描きます。}
graph_out:
  en: "Its suffix gives the format. Default: standard output."
  ja: 出力先。形式は拡張子で決まります。既定は標準出力です。
graph_format: {en: "Default: by --out, else svg.", ja: 形式。既定は --out の拡張子、なければ svg です。}
book:
  en: "Print every rule with its formula, range, source and evidence, as Markdown or as a PDF."
  ja: すべての規則の式・範囲・出典・根拠を Markdown か PDF で出力します。
book_part: {en: What the Markdown holds., ja: Markdown に含める内容。}
audit:
  en: "Find which rules decided a run, and list the unverified ones to look up first."
  ja: 判定を左右した規則を調べ、優先して原典と照合すべき規則を一覧にします。
audit_out: {en: The folder for the audit., ja: 監査結果の出力先フォルダ。}
audit_resize:
  en: "Size the measures of the first N structures again. Default: a minute's worth."
  ja: 上位 N 構造物の補強量を再計算します。既定は 1 分程度で計算できる数です。
plan:
  en: "Make a programme of a run: which bridge, in which year, within the budget."
  ja: 実行結果から、予算内でどの橋を何年度に行うかの計画を作ります。
plan_budget: {en: "Yen a year, such as 2億. The last amount repeats.", ja: 年間予算（例：2億）。最後の金額を以降の年度にも用います。}
plan_start: {en: "The first fiscal year, such as 2027 or R9.", ja: 初年度（例：2027、R9）。}
plan_years: {en: How many years to plan., ja: 計画の年数。}
plan_prices: {en: "Your prices. `retrofit template prices` writes the table.", ja: 単価表。様式は retrofit template prices で出力します。}
plan_out: {en: The folder for the plan., ja: 計画の出力先フォルダ。}
plan_order: {en: "By the ranking, or one emergency route after another.", ja: 優先順位の順、または緊急輸送道路の路線ごと。}
plan_since: {en: "Last year's plan, to list what changed.", ja: 前年度の計画。変更点を一覧にします。}
plan_fixed: {en: Years and costs that you give for single bridges., ja: 橋ごとに指定する年度と費用。}
plan_overlay: {en: Rules that replace those of the programme., ja: 計画の規則を置き換える規則。}
plan_reports: {en: none leaves out the PDF and the workbook., ja: none を指定すると PDF とワークブックを作りません。}
template:
  en: "Write a workbook to fill in, with the columns that the rules read, or the prices of a plan."
  ja: 照査に必要な列を備えた記入用のブック、または計画の単価表を作成します。
template_out: {en: "The file to write: .xlsx, or for prices and boring also .csv.", ja: 作成するファイル（.xlsx。単価表と柱状図は .csv も可）。}
template_kind: {en: "A kind, `prices` or `boring`. Default: a sheet for every kind.", ja: 種別、prices（単価表）、または boring（柱状図）。既定ではすべての種別のシートを作成します。}
