# How owners head and fill the columns of a bridge list. docs/screening.md explains the keys.
# Each pattern is a regular expression for a whole header or cell: in lower case and half width, without spaces,
# underscores or hyphens. A header also loses の, its prefix, brackets, dots and unit. <name> stands for one of `marks`.
marks:
  tick: '[○〇◯●◎⚪⚫✓✔☑✅レ■*]|1(\.0)?|true|yes|y|有り?|あり|アリ|はい|該当(する|あり|有り?)?|対象'
  no: >-
    [×✕✖☓✗❌□☐x]|0(\.0)?|false|no|n|none|いいえ|否|非|(.*指定|該当|交差物?|予定|計画|設置)?[はの]?(無し?|な[しい]|無い|ナシ)|
    .*(非指定|未指定|指定外|指定されていない)|非該当|該当(しない|せず|外)|対象外|緊急輸送道?路(以外|外|でない)|非緊急.*
  when: '\(?([mtshr]|昭和|平成|令和)?(\d{1,4}|元)(\.\d+)?(年度?)?\)?に?'
  bridge: '(橋梁|橋りょう|橋|道路橋|高架橋|施設|構造物)'
  built: '(架設|架橋|竣工|竣功|しゅん工|しゅん功|完成|建設|築造|建造|設置)(年度|年次|年月日?|年代?|時期|日)?'
  grade: '(最新|直近(の|における)?|今回|現在)?(定期)?(点検(記録|結果)?)?(橋梁?|道路橋毎の)?(判定区分|健全度|健全性|総合判定|判定結果|診断|判定)((診断|判定|区分|結果|評価|ランク))*'
  state: '(工事?|対策)?(実施|設置|対策|整備)?(状況|状態|有無|済み?)?'
  need: '(工事?|対策)?[のが]?(要否|要不要|必要性(有無)?|対象(橋梁?)?|必要|不足|(実施)?(予定|計画)(年度?|時期)?|未(了|完了|実施|対策|設置|施工)?)'
  # What takes back a word such as 確保 or 完了.
  lacking: 'ない|未|せず|できず|不(足|可|満足|適合)|非満足|予定|目標|目指|向け|中|×|ng'
  # Performance 2 is not met, and nothing is said of 3.
  unmet: '(耐震)?性能2[^、,・/(性3]*(ない|未(?!照査|確認)|せず|できず|不(足|可|満足|適合))[^3]*'
  emergency: '(緊急輸送(道路|路線?|ルート)?|緊急(交通|道)路|緊輸道?路?)'
  beneath: '(道路橋下状況|路下条件|路下状況|橋下状況|橋下条件|桁下状況|桁下条件|桁下|交差物件?|交差条件|交差状況|交差施設|交差対象|架橋条件|架橋状況|横断物件?|跨越物)'
  form: '(上部(構造|工)?)?(構造)?(形式|型式)|橋種|(橋梁?|構造)(形式|型式|種別|種類|区分)|上部(構造|工)(種別|種類)?|構造|<facility>|種別|(bridge|structure)?type|superstructure'
  facility: '(道路)?(施設|構造物)(種別|区分|種類|分類)'
  remark: '.*(備考|摘要|特記|注記|メモ|コメント|履歴|経緯|remarks?|notes?|comments?|memo).*'
  sort: '(橋梁?|施設|用途)?(分類|区分|種類|種別)|用途|備考|摘要|特記事項'
  spans: '(径間|経間|スパン|支間)数'
  material: '(h?鋼|メタル|pc|s?rc|コンクリート|複合|混合|木|石|その他)(橋|桁|部)?'
  river: '河川(等)?名称?等?|河川(路線|道路|鉄道)名'
  # A cell may name several things beneath. <one> is the text of one of them, and <next> what parts it from another.
  one: '[^、,・/()及]*'
  next: '[、,・/()]|及び'
  water: '川|河|水|[水河]路|沢|澤|谷|渓|渓流|堰|堀|濠|溝|渠|池|湖|沼|海|港|湾|江|ダム|山|斜面|水道|水面|[田畑]'
  railway: '.*(jr|鉄(?![^、,・/()]*[川沢谷](?![^、,・/()]))|新幹線|軌道|線路|跨線|こ線|モノレール|[都市]電|電車|メトロ|エクスプレス|ライナー).*|(.*[、,・/(])?(東急|京急|小田急|阪急|南海|京王|西武|東武|京成|京阪)([、,・/()].*)?|(.*[、,・/(])?[^道、,・/(]*[^号]線([、,・/()].*)?'
  road: '.*([国都道府県市区町村]道|(?<![鉄軌水])道(?![^、,・/]*川$)|高速|首都高|号線|街路|通り|バイパス|ic|ランプ).*'
  # The class in brackets, as in (主)松本線, tells a road from a railway.
  classed_road: '\([国主一都道府県市町村]\)(?!.*(jr|鉄))<one>線'
  passes_over: 'を(跨|また[ぐぎい]|越え|横断)|と立体交差|(?<!号線)(?<![号道])と交差|の?上空'
  pile: '(杭|ぐい|くい|グイ|パイル|piles?)'
  seismic_work: '耐震(補強|対策|化|工事|設計)|落橋?防|巻き?立て?|(縁端|沓座|橋座)拡幅|変位(制限|拘束)|段落と?し|免震化|制震|水平力分担|橋脚の?補強'
  # T14 alone is a design load.
  year: '(?!t14(?!年))(明治|大正|昭和|平成|\b[mtsh]|(?<=[^\x00-\x7f])[mtsh])(\d\d?|元)(?![\d-]|\.\d+m)|(?<!\d)(19|20)\d\d(?=年|竣工|架設|建設|完成)|(?<=当初)(19|20)\d\d(?!\d)'
  recent: '(令和|r)\d\d?|20\d\d(?![\dm])'
  not_a_bridge: 'トンネル|隧道|ずい道|シェッド|シェルター|洞門|覆道|大型カルバート|門型標識|標識|情報板|擁壁|共同溝|tunnel|shed'
  denied: '.*(ない|なし|無|非|外|撤去|解除|隣|付近|近接).*'
  # A denial is a negation with nothing before it but nouns that name the thing itself. 中空部の補強なし is none.
  noun: >-
    (?<!橋)(橋脚|橋|[箱鈑]?桁|柱|支承|沓|ゴム|積層|入り|分散|装置|断面|コンクリート)|(?<=橋)[脚梁]|(?<=ゲルバー)ヒンジ|
    構造|形状|[形型]式|[式型形部化量等]|など|区間|半径|箇所|ity|ed|d|s|\s?(bridge|bearing|section|pier|column|deck|girder|type|structure)
  copula: '(で|では|でも|じゃ)(な[いしく]|無[いしく]|ありません|あらず)'
  negation: >-
    (<copula>|(該当|可能性|おそれ|恐れ|採用|使用|設置)?[はもが]?(な[いしく]|無[いしく]|ナシ|ありません|無(?!\w))|
    (該当|採用|使用|設置|存在|発生|有)?は?(しない|しません|せず|(して|されて)(いない|いません|おらず))|生じない|非該当|該当外|[不未]採用|[不未]使用)
    (?!か(?!ら)|と[はも思推仮]|わけ|訳|こと[はも]|もの|として|可能性|はず|の?場合|箇所|部分|区間|側|方向|で?は(な|無)|\s?\(?(\?|不明|未確認|要確認|推定|仮定))
  denial: >-
    (<noun>){0,5}
    (((や|また?は|又は|及び|および)[^ぁ-ん\W]{1,12}|でも[^ぁ-ん\W]{1,12}(?=でも)|(・[^ぁ-ん\W]{1,12}){1,3}(?=<copula>|には?該当))?
    (の有無)?(には|[のはがもをに])?\s?[:=(→]?\s?<negation>|
    \s?([:=]\s?対象外|[:=(]?\s?(×|r?=?∞|false|none|no(?![.\s]*\d)|(?<![\d.])0(\.0+)?(mm|m)?|(is\s)?not\s?(used|present|applicable)))(?=\s?($|[、。,;/)]|\.(?!\d))))
  # What follows a part about which something is then said.
  topic: '(<noun>){0,2}\s?([はがも:=]|とも|共に?|s?\s?(is|are)\s)'
  # The words that make up a bearing's description.
  bearing: '免震|(地震時)?(水平|反)?力?分散|鉛プラグ(入り)?|超?高減衰|積層|ゴム|パッド|鋼製|固定|可動|支承|沓|[型式]|lrb|hdr|[・、,/()]'

# A group heading or a bracket with one of these makes a header mean something else: 補修 竣工年, 橋長（旧橋）.
elsewhere: '補修|修繕|補強|拡幅|架替|更新|前回|過去|旧|計画|予定|終点|交差|桁下|路下|橋下|跨道橋|跨線|添架|規制|確認書|目標|要求|かな|カナ|ガナ|がな'

# How a column that no rule reads speaks of an input's `mentioned_as` words. These patterns match a part of a cell,
# in which one space (\s) is kept between words. `absent` and `not_in_ledgers` are for a whole cell or header.
mentions:
  # Next to the word, these take it back: 非中空, テーパーなし.
  denied_before: '非|(?<!有)無|(?<![a-z])(?<!or\s)(no|not|non|without|neither|nor)\s?(an?\s)?([a-z]+\sor\s(an?\s)?)?((seismic|seismically|base)\s)?'
  denied_after: <denial>
  # Earlier in the phrase, these leave a denial true of only some: P1以外は中空でない.
  exception: '以外|除[きくい]|一部|except|other\sthan'
  # Under a header that has the word, these cells say no, as a dash and any spelling of false do.
  absent: '((<denial>|(判定)?対象外|none)(です)?(\((?!.*(あり|有|[pa]\d|未|不明|\?|一部|記載|図面|資料)).*\))?。?)|[✕✖☓✗❌□☐x否非]|n/a|na|null|0*\.?0*(mm|m|knm)?'
  between_phrases: '[、。,;/]|\.\s'
  # The member itself, as against the parts in an input's `not_about`.
  own_member: '柱(?!式?(基礎|橋台))|橋脚(?!基礎|の(基礎|梁|はり)[はが:])|pier|column'
  # What may stand between a word and the part that it describes: 中空PC杭, and 橋台は逆T式と重力式.
  before_its_part: '[^ぁ-ん\W]{0,8}[のな]?|(?<=[a-z])\s((?!(with|and|on|under|above|below|to|at|near|from|over)\s)[a-z]+\s){0,2}'
  after_its_part: '<topic>\s?([^\sで]*|[a-z\s]*)|(?![付上下])[^ぁ-ん\W]{0,8}|[上下]路[^ぁ-ん\W]{0,6}|の|\s?\([^)]*|(?<=[a-z])s?\s'
  # After the word, this names another part outright.
  other_in_brackets: '[式型形]?\s?\((橋台|abutments?)\)'
  listed_with: 's?\s?([・+&と]|及び|および|ならびに|並びに|and)\s?'
  # A bridge list's columns about other places and structures. 単径間の橋梁種類 has one class for skewed and curved bridges.
  not_in_ledgers: '(?!.*(備考|摘要|特記)).*(単径間の橋梁種類|所在|住所|地先|路線名|河川|交差|桁下|路下|橋下|添架|隣接|旧橋|管理者|業者|会社|カナ|ガナ|かな|がな).*'

# The first pattern that fits a cell gives its value. A cell that fits none is unread.
words:
  yes_no:
    - false: '<no>|(ロッキング|パイルベント)?<noun>*<negation>'
    - true: '(<tick>)([(:、].*)?|[○〇◯●◎].*'
  route:
    - false: '<no>|一般(道路?)?'
    - true: '(<tick>)([(:、].*)?|[○〇◯●◎].*|.*[123一二三]次.*|[23]|i{1,3}|指定(あり|有り?|済み?|路線)?|(特定)?<emergency>(指定)?'
  railway:
    - false: <no>
    - true: '(<tick>)([(:、].*)?|[○〇◯●◎].*|.*(jr|鉄道|電鉄|新幹線|本線|軌道|私鉄|民鉄|跨線|こ線).*'
  road:
    - false: <no>
    - true: '(<tick>)([(:、].*)?|[○〇◯●◎].*|.*([国都道府県市区町村]道|高速|自動車道|道路|跨道|こ道).*'
  # What lies beneath, in one column. What is not plainly water or land is left unread, and so counts as a road.
  railway_beneath:
    - false: <classed_road>
    - true: <railway>
    - unknown: その他
    - false: '.*'
  road_beneath:
    - true: '<road>|<classed_road>'
    - unknown: その他
    - false: '<no>|((<one>(<water>|jr|鉄|鉄道|軌道|線|線路|跨線橋|[都市]電|電車|メトロ|モノレール|エクスプレス|ライナー|級)|[一二準普])?(<next>|$))+'
  # Columns about something else, in which owners note an adverse fact. Any other text there says nothing.
  railway_for_river: [{true: <railway>}, {unknown: '.*'}]
  road_for_river: [{true: '.*([国都府県市区町村]道|高速|自動車道|号線|バイパス)(?!.*<water>$).*'}, {unknown: '.*'}]
  railway_noted: [{unknown: <denied>}, {true: '.*(跨線|こ線|(jr|鉄道|電鉄|新幹線|線路)[^、。,]{0,10}<passes_over>).*'}, {unknown: '.*'}]
  road_noted: [{unknown: <denied>}, {true: '.*(跨道|こ道|横断歩道橋|([国都府県市町村]道|高速|自動車道)[^、。,川]{0,10}<passes_over>).*'}, {unknown: '.*'}]
  route_noted: [{unknown: <denied>}, {true: '.*<emergency>.*'}, {unknown: '.*'}]
  # In the national layout, × says that no road lies beneath, and 指定無し that an ordinary one does.
  road_recorded:
    - false: '[×✕✖☓x]|無し?|なし'
    - true: '.*'
  filled:
    - false: <no>
    - true: '.*'
  trunk_road:
    - false: '\(?([都道府県市区町村農林]道|一般[都道府県]道|市町村道|都道府県道|主要地方道|旧).*'
    # 国道東線 and 高速側道線 are local roads that are named after their neighbour.
    - true: '.*(国道第?([\d一二三四五六七八九十百]+(号(線|bp|バイパス.*)?)?)?|高速(道路)?|自動車道)([(・、].*)?|(一般)?国道\d+号.*|(首都|阪神|名古屋|福岡|北九州|広島)高速.*|\(国\).*'
    - unknown: '.*'
  railway_line: [{unknown: '.*([国都府県市区町村農林]道|地方道|自動車道|バイパス).*|\(.\).*|[^鉄]*\d号線?'}, {true: '.+'}]
  # 高架下 and 高架橋側道 are a viaduct's neighbours.
  viaduct_named: [&viaduct {true: '.*(高架橋?([^橋下側横脇取].*)?|viaduct.*)'}]
  viaduct: [*viaduct, {unknown: '.*'}]
  rigid_frame: [{unknown: '.*(ボックス|box|箱形|箱型|カルバート|函渠).*'}, {true: '.*ラーメン.*'}, {unknown: '.*'}]
  road_bridge_named: [{true: '.*([国県市町村]道|自動車道|バイパス).*'}, {unknown: '.*高架.*'}, {true: '.*(橋|橋梁|bridge)(\(.*\))?'}]
  frame_viaduct: [{true: '.*ラーメン.*高架.*'}, {unknown: '.*'}]
  name:
    - over_railway: '.*(跨線|こ線).*'
    - unknown: '.*高架下.*'
    - over_road: '.*(跨道|こ道|架道橋|高架|オーバー|立体|横断歩道橋).*|(.*[^常三])?陸橋.*|(.*[^a-z])?ov([^a-z].*)?'
    - over_water: '.*(川|沢|澤|堰|用水|水路|排水|堀).*'
    - unknown: '.*'
  # In a list of facilities, a word that is not known to mean a bridge is no ground for `low`.
  facility:
    - &no_bridge {not_a_bridge: '[^橋]*(<not_a_bridge>)[^橋]*'}
    - &footbridge {footbridge: '.*(歩道橋|人道橋|ペデストリアン|footbridge|pedestrian).*|(自転車・?)?歩行者(・?自転車)?(専用|用)?(道路?|橋)?|(自歩道|歩道|人道)専用橋?|人道'}
    - road_bridge: '.*(橋|桁|床版|カルバート|box|ボックス|函渠|bridge).*|[rp]c|鋼'
    - unknown: '[\d.]+|[a-z]'
    - unfamiliar: '.*'
  # Under another header, only the name of a kind of facility counts: 擁壁式 and トンネル接続 may describe a bridge.
  facility_noted:
    - not_a_bridge: '[^橋]{0,6}(<not_a_bridge>)(等|工|類)?(\([^橋]*\))?'
    - *footbridge
    - unfamiliar: 'アンダーパス|地下(横断)?歩?道|(道路)?照明(灯|施設)?|法面|のり面'
    - unknown: '.*'
  # A remark more often speaks of a neighbour or a fitting, so it sets nothing apart.
  facility_remarked:
    - footbridge: '(.*[、。,])?((横断|跨線|こ線|自転車|側道)?(歩道橋|人道橋)|ペデストリアンデッキ|(自転車・?)?歩行者専用(橋|道路?)?|footbridge)([、。,(].*|です|である|として.*)?'
    - unfamiliar: 'トンネル|隧道|(ロック|スノー)?シェッド|洞門|大型カルバート'
    - unknown: '.*'
  facility_named:
    - not_a_bridge: '.*(<not_a_bridge>)(\([^橋]*\))?'
    # 中林橋歩道橋 is the pavement of a road bridge.
    - unknown: '.*(橋\d*|側道)\(?(歩道|人道)橋.*'
    - *footbridge
  # A material alone does not tell the form.
  familiar_form:
    - true: '.*(桁|けた|床版|スラブ|ホロー|[hi][形型]?鋼|合成[hi]|[rp]ct|中空|ラーメン|溝橋|カルバート|box|ボックス|函渠|暗渠|プレテン|ポステン|プレビーム|girder|slab|beam|culvert).*'
    - false: その他.*
    - unknown: '<material>|(道路|高架|一般|永久|桟道)?橋梁?|橋りょう|bridge|[\d.]+|不明'
    - false: '.*'
  work_planned:
    - unknown: '.*(<seismic_work>)[^、。,;]*(予定|計画|必要)[はの]?(なし|無|ない).*'
    - true: '.*(<seismic_work>)[^、。,;]*(予定|計画|必要|要す|未|検討|[計事工]中).*|.*(要|未|予定:?)(<seismic_work>).*|.*(<seismic_work>)[:(]?要([、。,;)].*)?|.*(桁|けた)(かかり|掛か?り)長?[がは]?不足.*'
  work_listed:
    - unknown: '.*(済|完了|不要|なし|無し|ない|対象外|照査).*|.*(<seismic_work>)[^、。,;・]*(補修|塗装|塗替).*'
    - true: '.*(<seismic_work>).*'
  stage:
    - not_started: '.*未着手.*'
    - in_works: '.*(施工|工事|実施|対策|補強)中.*'
    - designed: '.*設計(済|完).*'
    - in_design: '.*設計中.*'
    - unknown: '.*'
  drawings:
    - false: '<no>|.*(なし|無し?|ない|紛失|不存在|一般図のみ)'
    - true: '<tick>|.*(あり|有り?)'
    - unknown: '.*'
  culvert:
    - true: '.*(溝橋|カルバート|函渠|暗渠).*|(rc|pc)?(box|ボックス)'
    - unknown: '.*'
  culvert_type:
    - other_culvert: '.*(門[型形]|アーチ|パイプ|管(?!渠)|コルゲート|portal|arch|pipe).*'
    - precast_box: '(プレキャスト|pca|precast|二次製品)(rc|pc)?(ボックス|box)?(カルバート)?'
    - cast_box: '((現場|場所)打ち?|castinplace)(rc)?(ボックス|box)?(カルバート)?'
    - unknown: '.*'
  substructure:
    - pier: '.*(橋脚|パイルベント).*'
    - abutment: '.*橋台.*'
    - unknown: '.*'
  pier_count: [{abutment: '<no>|0基'}, {pier: '<tick>|[1-9]\d*(\.0)?基?'}]
  continuous: [{pier: '.*(([2-9]|\d\d)径間|ゲルバー).*'}, {unknown: '.*'}]
  pile_bent: [{true: '.*(?<!非)パイルベント(?!<denial>|[^、,。]*撤去).*'}, {unknown: '.*'}]
  pile_bent_seen: [{unknown: '.*(非パイルベント|パイルベント(橋脚)?(で[はも]?(な|無)|[^、,。]*撤去)).*'}, {true: '.*パイルベント.*'}]
  rocking: [{true: '.*(?<![ブー非])(ロッキング|ロッカー(?!支承|沓)|ペンデル(?=[式型]?(橋脚|柱)))(?!(ピア)?<denial>|[^、,。]*撤去).*'}, {unknown: '.*'}]
  # Of several types in one cell, the least favourable holds. A pile of no stated kind may be of any.
  foundation:
    - spread: '直接(基礎)?\(?(木|松)?<pile>(基礎)?(なし|無し?)\)?'
    - timber_piles: '.*((木製?|松|丸太)(基礎)?<pile>|松丸太|timber|wood).*'
    - pile_bent: '.*(パイルベント|pilebent).*'
    - precast_piles: '.*(既[製成](?!鋼)|プレキャスト|プレボーリング|precast|(?<!場所打)(?<!場所打ち)(?<!現場打)(?<!現場打ち)(rc|ph?c|prc|sc|コンクリート)<pile>).*'
    - piles: '(.*[、,・/+(:\d])?(基礎|打込み?|打ち込み|中掘り?|摩擦|支持)?<pile>(基礎|foundation)?([、,・/+)].*|(\((?!.*(鋼|場所打|現場打)).*\)))?'
    - steel_piles: '.*((鋼管?|h[形型]?鋼|ソイルセメント|回転)<pile>|steel).*'
    - cast_piles: '.*(場所打|現場打|深礎|ベノト|リバース|オールケーシング|アースドリル|ペデスタル|cast|bored).*'
    - caisson: '.*(ケーソン|井筒|ウェル|ウエル|鋼管矢板|連続壁|caisson).*'
    - spread: '.*(直接|べた|ベタ|岩着|spread).*|直基礎'
    - unknown: 'その他.*'
  damage_grade:
    - damage_5: '(.*[^a-z\d])?[v5](?![a-z\d]|未満|以外|に(至|なら)).*'
    - damage_up_to_4: '(損傷度)?(iv|i{1,3}|[1-4]).*'
    - case_by_case: '.*個別.*'
  waterfront:
    - false: '<no>|(範囲|区域|エリア)外|100m(超|以上)'
    - true: '<tick>|(範囲|区域|エリア)内|100m(以内|未満)'
  # The make of a bearing does not tell its type.
  bearing_type:
    - type_a: '<bearing>*(タイプa|aタイプ|typea)<bearing>*'
    - type_b: '<bearing>*(タイプb|bタイプ|typeb)<bearing>*'
    - unknown: '<bearing>+'
  plain_bars: [{true: '丸鋼|普通丸鋼|plain|round'}, {false: '異形(鉄筋|棒鋼)?|deformed'}]
  spans:
    - 1: 単径間|単純|単
    - '\1': '(?:単純|連続)?(\d+)(?:径間|連|スパン)(?:連続|単純)?'
  length:
    - '\1': 'l=([\d.]+m?)'
  skew:
    - 90: 直橋?|直角
    - '\1': '[左右lr]?([\d.]+)(?:[°度].*)?'
  # Of piers, 無 only says that there is no record of work, and so does work that was done elsewhere.
  pier_work:
    - not_needed: &not_needed '(耐震)?(対策|補強|設置)?[はの]?(不要|必要(なし|無し?|ない)|対象外)(\([^未]*\))?|該当(なし|無し?|しない)|非該当|否'
    - pending: &falls_short '(?!.*性能[123]).*(性能|耐震性).*(未(?!照査|確認)|不足|な[しい]|無).*|未(対策|了|実施).*性能.*|<unmet>'
    - unknown: &other_finding '.*(未照査|照査未|性能|耐震性|落橋・?倒壊).*'
    - unknown: '(?!.*(橋脚|下部|巻|未|予定|計画|要|中|一部|設計))(?=.*(済|完了|有|[○〇◯]|のみ)).*(落橋?防|支承|縁端|沓座).*'
    - pending: &pending '.*(未|一部|部分|予定|計画|(施工|工事|実施|対策|補強|事業|設計|検討)中|設計(済|完)|要対策|要補強|不足|不十分|のみ|暫定).*|(対策|補強)?(が?必要(あり|有り?)?|要|対象)(\(.*\))?|ng'
    # Of a remark that may narrow the work, as in 済(P1) or ○(上り線), only the remark is kept. So the cell is unread.
    - &narrowed
      '\g<R>': '(<tick>|.*(済み?|完了))\((?P<R>.*([pa]\d|[上下]り|側|\d基|(?<![\dhrs])\d\d?/\d|旧|再|破損|損傷|不全).*)\)'
    - done: &done '(<when>)?(耐震化?|橋脚)?((rc|鋼板|炭素繊維)?巻き?立て?)?(対策|補強)?(工事)?(実施|施工|設置|整備|対応)?(済み?|ずみ|スミ|完了(済み?)?|完)(\(.*\)|<when>)?|有り?|あり|実施|done|yes'
    - unknown: <no>
  work:
    - not_needed: *not_needed
    - pending: *falls_short
    - unknown: *other_finding
    - pending: *pending
    - *narrowed
    - done: *done
    - absent: <no>
  # Under a header that asks whether work is needed, 有 and ○ say that it is.
  need:
    - pending: '(<tick>)(\((?!.*(済|完)).*\))?|([hr]|平成|令和)(\d+|元)(年度?)?|20\d\d(年度?)?'
    - not_needed: '否|不要'
    - unknown: <no>
  shortfall: [{unknown: *not_needed}, {pending: *falls_short}, {unknown: *other_finding}, {pending: *pending}, {unknown: '.*'}]
  resistant: [{below_level_3: '<no>|耐震性(なし|無し?)|不足'}, {unknown: '<tick>|耐震性(あり|有り?)'}]
  performance:
    - &meets_3
      level_3: &is_3 '.*性能3[をはの]?(み|のみ)?(満足|確保|満たす|満たしている)(?![^、,・/(性]*<lacking>|\((予定|目標)).*|(耐震)?性能3(相当|のみ)?|3|(?!.*<lacking>).*落橋・?倒壊.*(完了|済み?)'
    - &below_3
      below_level_3: '.*性能(2[、,・/と]|2及び)?3.*<lacking>.*|3未満|未達成?|不足|耐震性(なし|無し?|不足)|.*落橋・?倒壊.*未.*'
    # 性能2未満 alone says nothing of performance 3. It stays unread, which prevents `low`.
    - &meets_2
      level_2: '(耐震)?性能[12][''′’]?([をは]?(満足|確保|満たす|満たしている)(済み?)?|相当)?|[12]|(?!.*<lacking>).*機能.*回復.*(完了|済み?)'
    - unknown: *not_needed
  # In a column about work, where a bare number is a tick.
  performance_noted: [{unknown: '(?!.*(性能|耐震性(な|無|不)|落橋・?倒壊|機能)).*'}, *meets_3, *below_3, *meets_2]
  short_of_2: [{pending: <unmet>}, {unknown: '.*'}]
  performance_short: [{unknown: '(?!.*性能).*'}, {unknown: *is_3}, *below_3, {unknown: '.*'}]
  edition:
    - before_1971: '.*(s|昭和)46.*前.*|(.*\D)?((s|昭和)(14|31|39|43)|(t|大正)15|19(26|39|56|64|68))(\D.*)?'
    - code_1971: '(.*\D)?((s|昭和)(4[678]|53)|197[1238])(\D.*)?|.*((s|昭和)55|1980).*前.*'
    - code_1980: '(.*\D)?((s|昭和)55|1980)(\D.*)?|.*((h|平成)0?2|1990)(\D.*)?前.*'
    - code_1990: '(.*\D)?((h|平成)0?[256]|199[034])(\D.*)?|.*((h|平成)0?[78]|199[56]).*前.*'
    - code_1996: '(.*\D)?((h|平成)0?[78]|199[56])(\D.*)?|復旧仕様|.*((h|平成)14|2002).*前.*'
    - code_2002: '(.*\D)?((h|平成)14|2002)(\D.*)?|.*((h|平成)24|2012).*前.*'
    - code_2012: '(.*\D)?((h|平成)24|2012)(\D.*)?|.*((h|平成)29|2017).*前.*'
    - code_2017: '(.*\D)?((h|平成)29|(r|令和)0?7|2017|2025)(\D.*)?'
  importance: [{A: 'a種.*'}, {B: 'b種.*'}]
  grade:
    - grade_4: '(判定)?(区分|健全度|健全性)?(iv|4(\.0)?)([(:判緊].*)?|緊急措置.*|.*一部(iv|4).*'
    - grade_3: '(判定)?(区分|健全度|健全性)?(iii|lll|3(\.0)?)[abc+]?([(:判早].*)?|早期措置.*'
    - grade_2: '(判定)?(区分|健全度|健全性)?(ii|ll|2(\.0)?)[abc+]?([(:判予].*)?|予防保全.*'
    - grade_1: '(判定)?(区分|健全度|健全性)?(i|l|1(\.0)?)[abc]?([(:判健].*)?'
    - unknown: '未点検|点検未実施|未実施|未判定|(点検)?対象外'
  skewed:
    - false: '<no>|直橋|直線橋?|直'
    - true: '<tick>|.*(斜|曲線).*'
  liquefaction:
    - false: '<no>|.*(エリア|区域|範囲)外.*|.*(しない|(極めて|かなり)?低い|可能性(なし|無し?))|[小低]'
    - false: '非液状化(層|地盤)?|not?liquef(iable|action)|nonliquefiable|(液状化)?(層|地盤)?(の?(判定|検討)の?[はが]?(対象外|不要|対象層?(<denial>))|[はの:=]?対象外|<denial>)(\((岩盤|粘性土|洪積層|地盤|[i1]種)+\))?。?'
    - true: '<tick>|.*(エリア|区域|範囲)内.*|.*(する|しやすい|高い|やや高い|あり|有り?)|[大高中]'
  # Only plain words set a bridge apart. 高欄撤去済 in a remark does not.
  removal:
    - true: '(<when>)?(単純|集約化?・?|迂回路整備\+?)?(撤去|廃止|廃橋|除却)(事業|工事)?(予定(、中、完)?|済み?|中|完了)?(\(<when>\))?'
    - unknown: '.*'
  removal_column:
    - false: <no>
    - true: '<tick>|予定|済み?|(?!.*(ない|なし|無|検討|未定)).*(撤去|廃止).*'

# For each input, its headers, the best first. docs/screening.md explains the other keys. The word lists of `inferred`
# run over whole columns at once, so their patterns cannot look ahead or behind.
inputs:
  structure_id:
    headers:
      - 作業用番号
      - '<bridge>(管理|台帳|整理)?(番号|コード|cd|no|ナンバー)|(橋梁|構造物)id|(管理|台帳)(番号|コード|no|id)|bridge(id|no|code|number)'
      - 施設id|shisetsuid
      - {is: '(整理|通し|一連)?番号|整理no|連番|通番|no|#|id|code|コード|fid|objectid', alone: true}
  name:
    headers:
      - '<bridge>(名称?|名前)(漢字)?|syogenshisetsumeisyou|bridgename'
      - {is: '名称|名前|name|title|橋梁', alone: true}
      # A railway knows a structure that has no name by its place on the line.
      - '(起点[方側]?|始点|中心)?(キロ程|粁程)(起点[方側]?|始点|中心|自)?'
  route:
    headers: ['(道路|路線|道路路線|[市町村]道(路線)?)名称?|路線|syogenrosenmeisyou|route(name)?|roadname', {is: &line_name '線名|線区名?|線路名称?|線別', alone: true}]
  is_railway:
    words: yes_no
    withholds_ok: [true]
    headers: [{is: '駅間名?|停車場間', words: filled}]
    inferred: [{from: route, under: *line_name, words: railway_line}]
  is_viaduct:
    words: yes_no
    # Under 橋梁種別, the national layout calls any bridge over land 高架橋.
    headers: [{is: '(?!橋梁種別)(<form>)', words: viaduct}, {is: 橋梁種別, words: frame_viaduct}]
    inferred: [{from: name, words: viaduct_named}]
  is_rigid_frame:
    words: yes_no
    headers: [{is: <form>, words: rigid_frame}]
  has_a_road_bridges_name:
    words: yes_no
    inferred: [{from: name, words: road_bridge_named}]
  year_built:
    hinted_by: '架設|竣工|築年|施工年|整備年|経過年|橋齢'
    # A bridge without its age or its size is not `low` in any case.
    harmless: '.*'
    is_past: true
    unread: unknown
    headers:
      - '<bridge><built>|<built>(西暦|和暦|年)?|syogenkasetsunendo|(year)?built|builtyear|constructionyear'
      - {is: '(<built>)?(元号|年号)|<built>(和暦)?年?', combine: join, separator: "", led_by: '.*(元号|年号).?'}
      - '<built>(推測|推定)|(推測|推定)<built>'
      - '(供用|開通)(開始)?(年度|年次|年月日?|年|日)(西暦|和暦)?'
  year_noted:
    inferred:
      - {from: remarks, under: <remark>, year: '(<year>)(?!年?版?(道示|示方書|道路橋示方書|基準))', not_with: &replaced '(?<!上部工)(?<!上部工の)(?<!床版)(?<!桁)架け?替|旧橋'}
      - {from: remarks, under: '(?!.*(路線|道路|認定|旧)).*', year: '(<year>)(?=年?度?に?(架設|架橋|竣工|建設|完成|築造))', not_with: *replaced}
      - {from: remarks, under: '.*(当初|既設|下部工?)<built>.*', year: '<year>|^(19|20)\d\d$'}
  partly_rebuilt:
    mentions: {in_inputs: [year_built]}
  facility:
    headers: [{is: <facility>, words: facility}, {is: '(?!<remark>)(<form>|<sort>)', words: facility_noted}, {is: '備考|摘要|特記事項', words: facility_remarked}]
    inferred: [{from: name, words: facility_named}]
  form_is_familiar:
    words: yes_no
    gives_way: false
    headers: [{is: '(?!<facility>|種別)(<form>)', words: familiar_form}]
  seismic_work_noted:
    inferred:
      - {from: remarks, words: work_planned}
      - {from: remarks, under: '(?!.*(履歴|実績|既往|過去|済|有無|状況|メニュー)).*(対策|計画|予定|工事|事業|措置|修繕|補修|補強|工法|工種).*', words: work_listed}
      - {from: remarks, only_with: <seismic_work>, to_come: true, year: '(?P<B><recent>)(年度?)?に?(橋脚|rc)?<seismic_work>|<seismic_work>(工事?)?[:(はを]?(?P<A><recent>)'}
      - {from: remarks, under: '.*(耐震|<seismic_work>).*', to_come: true, year: '<recent>(?=(年度?)?に?(完了|済|実施))'}
  has_drawings:
    words: drawings
    headers: ['(竣工|完成|設計|配筋)?(図面?|図書)(等|類)?(有無|状況|保管状況)|(竣工|完成|設計|配筋)(図面?|図書)|図面']
  design_code:
    words: edition
    unread: unknown
    headers: ['(新設)?(設計時)?(適用|準拠|設計|耐震設計|耐震)(基準|示方書|道示)(年度?|年次|名)?|(道路橋)?示方書(年度?|年次)?']
  spans:
    hinted_by: '径間(?!長|割)'
    harmless: '<no>|1|単.*|\d+\.\d*[1-9]\d*m?|1\.0'
    looks_like: '[1-9]\d?'
    words: spans
    gives_way: 1
    unread: unknown
    headers:
      - '([総全]|合計)?<spans>(合?計|総数|全体)?|径間|連数|spans|spancount|numberofspans'
      - {is: &by_material '<spans><material>|<material><spans>', combine: sum, further: '(?!.*(補修|補強|拡幅|旧|計画|最[大小長]|平均|中央))(.*<spans>.*|.+径間)'}
      - *by_material
  bridge_length:
    hinted_by: '橋長|延長'
    harmless: '.*'
    words: length
    unread: unknown
    headers:
      - '橋長l?|<bridge>(延長|長さ?|全長)|橋長(全長|合計|計)|syogenkyouchou|bridgelength'
      - {is: '延長|全長|長さ|length', alone: true}
  bridge_width:
    headers:
      - '[全総]幅員?|幅員(全幅員?|合計|計)?|syogenfukuin|bridgewidth'
      - 有効幅員|幅員有効(幅員)?
      - {is: '幅員(車道|歩道|自歩道|路肩|地覆)部?[左右]?', combine: sum}
  substructure:
    words: substructure
    adverse: pier
    headers:
      - '下部(構造|工)(構造)?(形式|型式)?|下部(形式|型式)'
      - {is: '橋脚(基?数|有無)', words: pier_count}
      - {is: <form>, words: continuous}
  is_culvert:
    words: yes_no
    headers: ['溝橋(カルバート)?((該当|有無))?|(ボックス)?カルバート', {is: <form>, words: culvert}]
  culvert_type: {words: culvert_type, headers: ['(カルバート|函渠|溝橋)(種類|種別|形式|型式)']}
  inner_width: {headers: ['内空(断面|寸法)?幅員?b?']}
  inner_height: {headers: ['内空(断面|寸法)?高さ?h?']}
  fill_depth: {headers: ['土(被り?|かぶり)(厚さ?)?']}
  is_plain_culvert: {words: yes_no, headers: ['従来型(カルバート)?(適用条件|該当)?']}
  rocking_piers:
    withholds_ok: [true]
    words: yes_no
    adverse: true
    unread: true
    headers: ['(ロッキング|ロッカー)(橋脚|ピア)(を有する橋梁|有無)?', {is: &pier_form '下部(構造|工)?(構造)?(形式|型式)|橋脚(形式|型式)|備考|摘要|特記事項', words: rocking}]
  pile_bent_piers:
    withholds_ok: [true]
    words: yes_no
    adverse: true
    unread: true
    headers: ['パイルベント(橋脚)?(を有する橋梁|有無)?', {is: *pier_form, words: pile_bent}]
    inferred: [{from: remarks, under: '.*所見.*', words: pile_bent_seen}]
  has_complex_response:
    mentions:
      under:
        '(?!.*(下部|橋脚|橋台|基礎)).*(上部|橋種|橋梁?の?(形式|型式|種別|種類|区分|分類)|構造(形式|型式)|superstructure|(bridge|structure)type).*': [ラーメン, 曲線, rigid-frame, suspension, cable]
        '.*(支承|沓|bearing).*': [分散]
        '(?!.*縦断).*(線形|平面形状|alignment).*': [曲線, カーブ, クロソイド, R=, curve]
      in_inputs: [bearing_type, bearing_condition]
      implied_by: [is_curved]
      not_beside: '(?<=ラーメン)[式型形]?(橋脚|橋台)|(?<=frame)\s(pier|abutment)|[^+・&と及]{0,10}(カルバート|溝橋|函渠|暗渠|culvert)'
      not_asked_by: '.*斜橋.*'
  water_depth: {is_depth: true}
  is_frame: {mentions: {in_inputs: [column_count]}}
  bearing_type: {words: bearing_type}
  cutoff_height:
    none: '(段落と?し|cutoffs?)?[はの:]?(該当)?(な[しい]|無[しい]?|ナシ|none)|nocutoffs?'
    none_gives: has_no_cutoff
  plain_bars: {words: plain_bars}
  pier_retrofit:
    withholds_ok: [pending]
    hinted_by: '耐震'
    harmless: &no_work_left '<no>|[^未]*(済み?|完了|不要)'
    looks_like: &state_of_work '済み?|完了|未(対策|実施|了|着手)?|不要|(設計|工事)中'
    words: pier_work
    unread: unknown
    headers:
      - {is: '橋脚(耐震)?(補強|対策|巻き?立て?)(済み?|有無)', tick: done}
      - &pier_work '(対策メニュー|耐震補強|耐震対策)(状況)?(橋脚|下部工)(補強)?|(橋脚|下部工)(耐震)?(補強|対策|耐震化|巻き?立て?)<state>'
      - {is: '耐震(補強|対策|化)(実施)?(済み?|有無)', tick: done}
      - &any_work '耐震(補強|対策|化)<state>'
      - {is: '((橋脚|下部工)(耐震)?|耐震)(補強|対策|化)<need>|要(耐震|橋脚)(補強|対策)(橋梁?)?', words: need}
  cutoff_retrofit:
    withholds_ok: [pending]
    words: pier_work
    unread: unknown
    headers: ['(対策メニュー橋脚|耐震補強)?(うち)?段落と?し部?(補強)?<state>', {is: '段落と?し部?(補強)?<need>', words: need}]
  seat_retrofit:
    withholds_ok: [pending]
    gives_way: absent
    words: work
    unread: unknown
    headers:
      - {is: '(縁端拡幅|沓座拡幅|橋座拡幅)(済み?|有無)', tick: done}
      - &seat_work '(縁?対策メニュー|耐震補強|耐震対策)?(縁端拡幅|沓座拡幅|橋座拡幅|(桁|けた)(かかり|掛か?り)長?(確保|対策))<state>'
      - {is: '(縁端拡幅|沓座拡幅|橋座拡幅)<need>', words: need}
  restrainer_retrofit:
    withholds_ok: [pending]
    gives_way: absent
    hinted_by: '落橋|落防'
    harmless: *no_work_left
    looks_like: *state_of_work
    words: work
    unread: unknown
    headers:
      - {is: '落橋防止(装置|(構造|システム|装置|対策|工)?(設置)?(済み?|有無))', tick: done}
      - &restrainer_work '(対策メニュー|耐震補強|耐震対策)?落橋?防止?(構造|装置|システム)?<state>'
      - {is: '落橋?防止?(構造|装置|システム)?<need>', words: need}
  lateral_retrofit:
    withholds_ok: [pending]
    gives_way: absent
    words: work
    unread: unknown
    headers: ['(対策メニュー|耐震補強|耐震対策)?((変位制限|横変位拘束)(構造|装置)?)+<state>', {is: '(変位制限|横変位拘束)(構造|装置)?<need>', words: need}]
  bearing_retrofit:
    withholds_ok: [pending]
    gives_way: absent
    words: work
    unread: unknown
    headers: ['(対策メニュー|耐震補強|耐震対策)(支承(交換|取替え?|補強)?|水平力分担構造)|(支承部?(耐震)?補強|水平力分担構造)<state>', {is: '支承部?(耐震)?補強<need>', words: need}]
  other_retrofit:
    withholds_ok: [pending]
    words: work
    adverse: pending
    unread: unknown
    headers:
      - '対策メニュー(基礎.*|橋台|段差防止構造|上部工補強|その他)|基礎の耐震補強基礎の照査結果|(基礎|橋台)耐震(補強|対策)<state>|耐震(補強|対策)(基礎|橋台)'
      - 性能[23]を満たすための対策状況
      # 性能2未満 gives no level, but it is a shortfall.
      - {is: &performance '(現況|現状|現在|保有)?耐震性能((状況|区分|評価|レベル))?', words: short_of_2}
      # A shortfall is not lost because a better column says that some work was done.
      - {is: *any_work, words: shortfall, if_outranked: true}
      - {is: *pier_work, words: shortfall, if_outranked: true}
      - {is: *seat_work, words: shortfall, if_outranked: true}
      - {is: *restrainer_work, words: shortfall, if_outranked: true}
  recorded_performance:
    withholds_ok: [below_level_3, level_3]
    words: performance
    unread: unknown
    headers:
      - *performance
      - {is: *any_work, words: performance_noted}
      - {is: '耐震性(有無)?', words: resistant}
      - {is: *pier_work, words: performance_short}
      - {is: *restrainer_work, words: performance_short}
  work_stage:
    gives_way: not_started
    headers:
      - {is: '耐震(補強|対策|化)?(事業|工事)?(進捗|着手)(状況|段階)?', words: stage}
      - {is: *pier_work, words: stage}
      - {is: *any_work, words: stage}
      - {is: *restrainer_work, words: stage}
      - {is: '性能[23]を満たすための対策状況', words: stage}
  bridge_skew:
    words: skew
    headers: ['(最小)?斜角|skew']
  is_skewed:
    words: skewed
    adverse: true
    unread: true
    headers: ['単径間の橋梁種類|斜橋(曲線橋)?(有無)?|曲線橋|平面(形状|線形)']
  liquefiable:
    withholds_ok: [true]
    hinted_by: '液状化|流動化'
    words: liquefaction
    adverse: true
    unread: true
    headers: ['(基礎の耐震補強)?液状化(エリア|区域|有無|可能性|危険度|判定|おそれ|恐れ)?']
  foundation_type:
    words: foundation
    headers: ['(橋脚|橋台|下部工)?基礎(工|構造)?(形式|型式|種別|種類)|基礎工|杭種']
  foundation_retrofit:
    words: work
    headers: ['対策メニュー基礎.*|基礎(耐震)?(補強|対策)<state>|耐震(補強|対策)基礎', 基礎の耐震補強基礎の照査結果]
  foundation_screening:
    words: damage_grade
    headers: ['基礎(の耐震補強)?(簡易判定|スクリーニング)(結果)?']
  near_waterfront:
    hinted_by: '水際|岸壁|臨海'
    words: waterfront
    adverse: true
    unread: true
    headers: ['(水際線?|臨海部)(付近|近接|から100m以内)?(有無|該当)?']
  importance:
    words: importance
    unread: B
    # An owner's own ranking runs from A, the most important, to C.
    not_with: '[cdse]|aa|\d+|[高中低]'
    headers: ['(橋の|橋梁|耐震(設計上の)?)?重要度(区分)?']
  trunk_road:
    words: yes_no
    headers: [{is: '道路(種別|区分|種類)|路線種別', words: trunk_road}]
    inferred: [{from: route, words: trunk_road}]
  emergency_route:
    hinted_by: '緊急(?!措置|度|性)|防災|啓開|重要物流'
    looks_like: '<tick>|<no>|第?[123一二三]次'
    told_by: '第?[123一二三]次(<emergency>|路線|指定)?|<emergency>'
    words: route
    adverse: true
    unread: true
    headers:
      - '(当該(道路|施設|路線|橋梁)|路線)?(第?[123一二三]次)?<emergency>(第?[123一二三]次)?(ネットワーク|等|上)?((指定|区分|有無|該当|種別|状況|橋梁?))*'
      - {is: '<sort>|(道路|路線)(種別|区分)', words: route_noted}
  crosses_emergency_route:
    words: route
    adverse: true
    unread: true
    headers: ['<beneath>(道路)?<emergency>(指定|区分|有無|種別)?|<emergency>を(跨ぐ|またぐ)(橋梁?|跨道橋)?|跨道橋?<emergency>']
  crosses_railway:
    hinted_by: '跨線|こ線|鉄道|jr'
    told_by: &railway_named '鉄道|線路|jr.{1,8}線|跨線橋'
    harmless: &water '<no>|<one>(<water>)'
    looks_like: &ticks '<tick>|<no>'
    words: railway
    adverse: true
    unread: true
    headers:
      - '(跨線|こ線)橋?((有無|該当|区分))?|<beneath>鉄道|鉄道(との)?交差(有無)?|鉄道を(跨ぐ|またぐ)橋?'
      - {is: &beneath '<beneath>(名称?|種別|種類|区分)?|(跨線|こ線)橋?(跨道|こ道)橋?|(跨道|こ道)橋?(跨線|こ線)橋?', words: railway_beneath}
      - {is: <river>, words: railway_for_river}
      - {is: <sort>, words: railway_noted}
  crosses_road:
    hinted_by: '跨道|こ道|交差(?!角)'
    told_by: *railway_named
    harmless: *water
    looks_like: *ticks
    words: road
    adverse: true
    unread: true
    headers:
      - '(跨道|こ道)橋?((有無|該当|区分))?|<beneath>道路|道路(との)?交差(有無)?|道路を(跨ぐ|またぐ)橋?'
      - {is: *beneath, words: road_beneath}
      - {is: '<river>|跨道橋下(路線|道路).*名称?', words: road_for_river}
      - {is: <sort>, words: road_noted}
  road_recorded_beneath:
    words: yes_no
    headers: [{is: '道路橋下状況道路<emergency>(指定|区分|種別)?', words: road_recorded}]
  road_manager_beneath:
    words: yes_no
    headers: [{is: '<beneath>道路(道路)?管理者', words: filled}]
  name_suggests:
    inferred: [{from: name, words: name}]
  has_detour:
    words: yes_no
    adverse: false
    headers: ['(代替路|代替道路|迂回路|う回路)(有無)?']
  to_be_removed:
    words: removal_column
    adverse: true
    headers:
      - '撤去(措置区分|予定|対象|済み?)|(跨道橋の状況)?撤去(計画|予定)の有無|廃止(予定)?'
      - {is: '補修等実施状況|(対策|措置|管理|今後の)(方針|内容|区分)|供用状況|備考|摘要', words: removal}
  hazard_band:
    headers: ['全国地震動?予[想測]地図での発生確率']
  inspection_grade:
    withholds_ok: [grade_4]
    hinted_by: '健全|判定|診断|損傷度'
    harmless: '<no>|(判定)?(区分)?(i{1,3}|[123])|健全|予防保全.*|早期措置.*'
    looks_like: 'i{1,3}|iv'
    words: grade
    unread: unknown
    headers:
      - {is: '<grade>(iv|4)', tick: grade_4}
      - {is: '<grade>(iii|3)', tick: grade_3}
      - {is: '<grade>(ii|2)', tick: grade_2}
      - {is: '<grade>(i|1)', tick: grade_1}
      - '<grade>(最新|今回)?|(直近(の|における)?|最新)?点検結果|tenkenkirokuhanteikubun|(inspection)?grade'
      - '[3三]巡目<grade>|<grade>[3三]巡目'
      - '[2二]巡目<grade>|<grade>[2二]巡目'
      - '[1一]巡目<grade>|<grade>[1一]巡目'
      - {is: '<when>(<grade>|点検結果)|(<grade>|点検結果)<when>', latest_first: true}
