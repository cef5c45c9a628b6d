# What stops a job, apart from the files that it reads, and how far it has come.
bad_option: {en: "{option}: {cause}.", ja: "{option}: {cause}。"}
no_inventory:
  en: no inventory was given.
  ja: 入力表が指定されていません。
few_jobs:
  en: "--jobs {jobs}: give 1 or more."
  ja: "--jobs {jobs}: 1 以上を指定してください。"
no_overlay:
  en: "no such file or built-in overlay.{hint}"
  ja: "この名前のファイルも組み込みのオーバーレイもありません。{hint}"
uneven_sizes:
  en: "{name}: the lists of one group must be equally long, and not empty."
  ja: "{name}: 同じ組のリストは、空にせず長さをそろえてください。"
bad_size:
  en: "{name}: {column} '{text}': {cause}."
  ja: "{name}: {column}「{text}」: {cause}。"
size_count:
  en: "{name}: a measure has from 1 to {limit} sizes."
  ja: "{name}: 対策の候補は 1～{limit} 通りにしてください。"
fills_no_input:
  en: "{name}: {column} is not an input, so a measure cannot fill it."
  ja: "{name}: {column} は入力項目ではないため、対策では設定できません。"
weight_unknown:
  en: "{name}: {rule} must follow from the sizes alone."
  ja: "{name}: {rule} は sizes の値だけで決まる規則にしてください。"
no_values_rule:
  en: "--values: there is no rule '{name}'.{hint}"
  ja: "--values: 規則「{name}」はありません。{hint}"
see_rules:
  en: "See: retrofit rules list"
  ja: retrofit rules list で一覧を確認してください。
not_ours:
  en: "{path}: already exists, and retrofit did not write it. Move it, or choose another --out."
  ja: "{path}: retrofit が作成したものではないファイルがすでにあります。移動するか、--out に別のフォルダを指定してください。"
locked:
  en: "{folder}: another run is writing here. Wait for it, or choose another --out."
  ja: "{folder}: 別の処理が書き込み中です。終了を待つか、--out に別のフォルダを指定してください。"
newer_format:
  en: "{path}: format {version} is newer than this release reads. Upgrade retrofit."
  ja: "{path}: 保存形式 {version} は、このバージョンでは読めません。retrofit を更新してください。"
no_run_folder:
  en: "{folder}: not a run folder, as it has no {record}. Make one with: retrofit assess"
  ja: "{folder}: {record} がないため、結果フォルダではありません。retrofit assess で作成してください。"
damaged_record:
  en: "{path}: damaged, or not written by retrofit."
  ja: "{path}: 破損しているか、retrofit が作成したファイルではありません。"
not_intact:
  en: "{path}: missing, or changed since the run. Restore it, or assess again."
  ja: "{path}: ファイルがないか、実行後に変更されています。元に戻すか、照査をやり直してください。"
see_structures:
  en: structures.csv lists them.
  ja: structures.csv で一覧を確認してください。
no_structure:
  en: "{folder}: there is no structure '{structure_id}'.{hint}"
  ja: "{folder}: 構造物「{structure_id}」はありません。{hint}"
exists:
  en: "{path}: already exists. {remedy}"
  ja: "{path}: すでにあります。{remedy}"
add_force:
  en: Choose another name, or add --force.
  ja: 別の名前にするか、--force を付けてください。
stage_sizing:
  en: Sizing measures
  ja: 補強量を算定中
stage_assessing:
  en: Assessing members
  ja: 部材を照査中
stage_reports:
  en: Writing reports
  ja: 計算書を作成中
report_failed:
  en: "the report of {structure_id} could not be made: {cause}"
  ja: "{structure_id} の計算書を作成できませんでした: {cause}"
needs_dask:
  en: "--scheduler needs Dask. Install retrofit with its extra: pip install '.[cluster]'"
  ja: --scheduler には Dask が必要です。pip install '.[cluster]' で追加してください。
cannot_connect:
  en: "--scheduler {address}: cannot connect: {cause}"
  ja: "--scheduler {address}: 接続できません: {cause}"
no_worker:
  en: "--scheduler {address}: no worker for {limit} s. Start one, and run again."
  ja: "--scheduler {address}: {limit} 秒待ってもワーカーがありません。ワーカーを起動して再実行してください。"
not_installed:
  en: not installed
  ja: 未インストール
other_version:
  en: "its {name} is {found}, not {version}"
  ja: "{name} {version} が必要です（接続先: {found}）"
no_answer:
  en: "it gave no answer in {limit} s. Restart it or stop it, and run again"
  ja: "{limit} 秒待っても応答がありません。再起動または停止してから再実行してください"
worker_refused:
  en: "--scheduler {address}: the worker {worker} is refused: {cause}."
  ja: "--scheduler {address}: ワーカー {worker} は使えません。{cause}。"
scheduler_refused:
  en: "--scheduler {address}: the scheduler is refused: {cause}."
  ja: "--scheduler {address}: このスケジューラーは使えません。{cause}。"
process_killed:
  en: its process was killed, perhaps for lack of memory. Try a smaller --jobs.
  ja: 作成中のプロセスが強制終了されました。メモリ不足の可能性があります。--jobs を小さくしてお試しください。
process_ended:
  en: its process ended unexpectedly. The terminal may show why.
  ja: 作成中のプロセスが異常終了しました。ターミナルに原因が表示されている場合があります。
no_observations:
  en: "{file}: no row has an observed_peak or an observed_mode to compare with."
  ja: "{file}: 比較に使う observed_peak または observed_mode のある行がありません。"
stage_report:
  en: Writing the report
  ja: 報告書を作成中
stage_steps:
  en: Time steps
  ja: 時刻歴応答を計算中
