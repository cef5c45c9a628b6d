# The bibliography. A rule's `source: {ref: ...}` names one of these.
# The papers and the manuals were read, and no standard was: each rule's `evidence` says how its content is attested.
sources:
  yamamura:
    short: {en: Yamamura et al., ja: 山村ほか}
    cite:
      en: "Yamamura, Kiyomiya and Kobayashi: 開削トンネル擁壁部の地震時挙動及びせん断補強方法 (seismic behaviour and shear strengthening of a cut-and-cover tunnel wall)"
      ja: 山村賢輔、清宮理、小林亨「開削トンネル擁壁部の地震時挙動及びせん断補強方法」

  nakamura:
    short: {en: Nakamura et al., ja: 中村ほか}
    cite:
      en: "Nakamura, Misawa and Mukai: 鋼管を用いた杭頭構造に関する実験的研究 (Experimental Study on Head Butt Joint using a Square Steel Pipe)"
      ja: 中村敏晴、三澤孝史、向広吉「鋼管を用いた杭頭構造に関する実験的研究」

  gao:
    short: {en: Gao et al., ja: 高ほか}
    cite:
      en: "Gao, Otsuka, Kajita and Yoshizawa: 耐震壁を有する門型RCラーメン橋脚のせん断耐力と曲げ耐力に関する検討 (shear and flexural strength of portal piers with a shear wall)"
      ja: 高、大塚、梶田、吉澤「耐震壁を有する門型RCラーメン橋脚のせん断耐力と曲げ耐力に関する検討」

  kosa:
    short: {en: Kosa and Suzuki, ja: 幸左・鈴木}
    cite:
      en: "Kosa and Suzuki: 耐力比を用いたRC橋脚のじん性率評価式の検討 (ductility of RC piers from the strength ratio)"
      ja: 幸左、鈴木「耐力比を用いたRC橋脚のじん性率評価式の検討」

  kosaka:
    short: {en: Kosaka et al., ja: 小坂ほか}
    cite:
      en: "Kosaka, Mizoguchi and Arai: 縦筋を考慮したトラスアーチ機構に基づくRC耐震壁の強度検討 (strength of RC shear walls by a truss-arch mechanism with vertical bars)"
      ja: 小坂英之、溝口光男、荒井康幸「縦筋を考慮したトラスアーチ機構に基づくRC耐震壁の強度検討」

  jra:
    short: {en: Highway specification, ja: 道路橋示方書}
    cite:
      en: "Japan Road Association: Specifications for Highway Bridges, Parts I, IV and V, 2002 and 2012 editions"
      ja: 日本道路協会「道路橋示方書・同解説」I 共通編・IV 下部構造編・V 耐震設計編（2002年版・2012年版）

  jra_retrofit:
    short: {en: Retrofit practice, ja: 既設橋の補強の慣行}
    cite:
      en: "Practice for existing road bridges. Check it against the Japan Road Association's 1997 retrofit reference and NILIM Technical Note 700"
      ja: 既設道路橋の耐震補強の慣行（日本道路協会の1997年の参考資料および国総研資料第700号との照合を要する）

  mlit_2005:
    short: {en: MLIT 2005 manual, ja: 3箇年プログラム耐震補強マニュアル}
    cite:
      en: "MLIT (2005): 緊急輸送道路の橋梁耐震補強3箇年プログラム 耐震補強マニュアル(案), by its pages in Hyogo Prefecture's 土木技術管理規程集 道路II編, part 5"
      ja: 国土交通省（2005）「緊急輸送道路の橋梁耐震補強3箇年プログラム 耐震補強マニュアル(案)」（頁は兵庫県「土木技術管理規程集 道路II編」第5編の再録による）

  mlit_2009:
    short: {en: MLIT 2009 manual, ja: アップグレード補強マニュアル}
    cite:
      en: "MLIT (2009): 3箇年プログラムで段落し部の対策を実施した鉄筋コンクリート橋脚のアップグレード補強マニュアル(案), by its pages in the same Hyogo volume"
      ja: 国土交通省（2009）「3箇年プログラムで段落し部の対策を実施した鉄筋コンクリート橋脚のアップグレード補強マニュアル(案)」（頁は兵庫県の同書による）

  nilim_700:
    short: {en: NILIM Note 700, ja: 国総研資料第700号}
    cite:
      en: "NILIM Technical Note 700 and PWRI 4244 (2012): 既設橋の耐震補強設計に関する技術資料, by its pages in the same Hyogo volume"
      ja: 国総研資料第700号・土木研究所資料第4244号（2012）「既設橋の耐震補強設計に関する技術資料」（頁は兵庫県の同書による）

  kinki:
    short: {en: Kinki design handbook, ja: 近畿地整 設計便覧}
    cite:
      en: "MLIT Kinki Regional Development Bureau (2012): 設計便覧(案) 道路編"
      ja: 国土交通省近畿地方整備局（2012）「設計便覧(案) 道路編」

  ishikawa:
    short: {en: Ishikawa design guide, ja: 石川県 橋梁設計の手引き}
    cite:
      en: "Ishikawa Prefecture (2015): 橋梁設計の手引き"
      ja: 石川県（2015）「橋梁設計の手引き」

  jsce_frp:
    short: {en: JSCE fibre sheet guide, ja: 連続繊維シート補強指針}
    cite:
      en: "Japan Society of Civil Engineers (2000): recommendations for upgrading with continuous fibre sheets, Concrete Library 101"
      ja: 土木学会（2000）連続繊維シートによる補修補強の指針、コンクリートライブラリー101

  mlit:
    short: {en: Owners' programmes, ja: 耐震補強プログラム}
    cite:
      en: "Retrofit programmes of the Ministry of Land, Infrastructure, Transport and Tourism, as its releases and the Board of Audit report them"
      ja: 国土交通省の橋梁耐震補強プログラム（報道発表および会計検査院の報告による）

  railway:
    short: {en: Railway standard, ja: 鉄道構造物等設計標準}
    cite:
      en: "Railway Technical Research Institute: Design Standards for Railway Structures, concrete and seismic volumes"
      ja: 鉄道総合技術研究所「鉄道構造物等設計標準・同解説」コンクリート構造物・耐震設計

  hirosawa:
    short: {en: Hirosawa's formula, ja: 広沢式}
    cite:
      en: Hirosawa's shear formula for walls, as used in Japanese building practice. Check it against 建築物の構造関係技術基準解説書
      ja: 建築分野で用いられる耐震壁のせん断強度式（広沢式。「建築物の構造関係技術基準解説書」との照合を要する）

  aij:
    short: {en: AIJ ductility guideline, ja: 靱性保証型指針}
    cite:
      en: "Architectural Institute of Japan (1999): design guidelines for earthquake resistant RC buildings based on inelastic displacement"
      ja: 日本建築学会（1999）「鉄筋コンクリート造建物の靱性保証型耐震設計指針・同解説」

  jsce:
    short: {en: JSCE specification, ja: コンクリート標準示方書}
    cite:
      en: "Japan Society of Civil Engineers: Standard Specifications for Concrete Structures, 1996 and 2002 editions"
      ja: 土木学会「コンクリート標準示方書」1996年版・2002年版

  okamura:
    short: {en: Okamura and Higai, ja: 岡村・檜貝}
    cite:
      en: "Okamura and Higai (1980): the shear strength equation for beams without web reinforcement"
      ja: 岡村・檜貝（1980）せん断補強鉄筋のないはりのせん断強度式

  niwa:
    short: {en: Niwa, ja: 二羽}
    cite:
      en: "Niwa (1983): the deep-beam shear equation; Niwa et al. (1986): the slender-beam shear equation"
      ja: 二羽（1983）ディープビームのせん断耐力式、二羽ほか（1986）スレンダーなはりのせん断耐力式

  jis:
    short: JIS G 3112
    cite:
      en: "JIS G 3112: Steel bars for concrete reinforcement, as quoted by vendors"
      ja: JIS G 3112「鉄筋コンクリート用棒鋼」（製造者資料の引用による）

  mechanics:
    short: {en: Mechanics, ja: 力学・幾何}
    self_evident: true
    cite:
      en: Equilibrium, compatibility and geometry, derived for this tool
      ja: 力のつり合い・適合条件・幾何学的関係（本ツールで導出）

  tool:
    short: {en: This tool, ja: 本ツール}
    cite:
      en: This tool's own choice, which an owner may change in an overlay
      ja: 本ツールの設定（管理者がオーバーレイで変更できる）

  owner:
    short: {en: Owner, ja: 管理者}
    cite:
      en: The owner's own rule, given in an overlay
      ja: 管理者がオーバーレイで指定した規則

  setting:
    short: {en: Run setting, ja: 実行時の指定}
    cite:
      en: A value set for this run with --set
      ja: 実行時に --set で指定した値

  jshis:
    short: {en: NIED hazard maps, ja: 地震ハザードステーション}
    cite:
      en: "NIED: J-SHIS, the national seismic hazard maps and their landform classes, as other programs read them"
      ja: 防災科学技術研究所「地震ハザードステーション」の確率論的地震動予測地図および微地形区分（他のプログラムの実装による）
  tokyo_damage:
    short: {en: Tokyo damage estimate, ja: 東京の被害想定}
    cite:
      en: "Tokyo Metropolitan Government: 首都直下地震等による東京の被害想定, rates of damage to road piers in Kobe, as quoted on the web"
      ja: 東京都「首都直下地震等による東京の被害想定」における兵庫県南部地震の道路橋脚の被害率（ウェブ上の引用による）

  hyogo:
    short: {en: Hyogo design rules, ja: 兵庫県 土木技術管理規程集}
    cite:
      en: "Hyogo Prefecture: 土木技術管理規程集 道路II編, part 5, 耐震補強"
      ja: 兵庫県「土木技術管理規程集 道路II編」第5編 耐震補強

  ishibashi:
    short: {en: Ishibashi and Tsukishima, ja: 石橋・築嶋}
    cite:
      en: "Ishibashi and Tsukishima (2009), Journal of Advanced Concrete Technology 7(3), of which only the opening was read"
      ja: 石橋・築嶋（2009）日本コンクリート工学会の英文論文誌 7巻3号（冒頭のみ参照）

  pwri_4168:
    short: {en: PWRI Note 4168, ja: 土木研究所資料 第4168号}
    cite:
      en: "Public Works Research Institute (2010): Technical Note 4168, on the foundations of existing road bridges. It was not seen."
      ja: 土木研究所（2010）土木研究所資料 第4168号（既設道路橋の基礎に関する資料。原典は未確認）

  kinki_common:
    short: {en: "Kinki design handbook, common part", ja: 近畿地整 設計便覧 共通編}
    cite:
      en: "MLIT Kinki Regional Development Bureau (2012): 設計便覧(案) 土木工事共通編, the chapters on temporary works"
      ja: 国土交通省近畿地方整備局（2012）「設計便覧(案) 土木工事共通編」仮設構造物の章

  iwasaki:
    short: {en: Iwasaki et al., ja: 岩崎ほか}
    cite:
      en: "Iwasaki, Tatsuoka, Tokida and Yasuda (1980): 地震時地盤液状化の程度の予測について, as an open program has it"
      ja: 岩崎・龍岡・常田・安田（1980）「地震時地盤液状化の程度の予測について」（公開プログラムの実装による）

  hyogo_roads:
    short: {en: "Hyogo design rules, roads I", ja: 兵庫県 土木技術管理規程集 道路I編}
    cite:
      en: "Hyogo Prefecture: 土木技術管理規程集 道路I編, chapter 3, 擁壁"
      ja: 兵庫県「土木技術管理規程集 道路I編」第3章 擁壁

  meyerhof:
    short: {en: Meyerhof, ja: マイヤホフ}
    cite:
      en: "Meyerhof's bearing capacity equation, as textbooks of soil mechanics give it"
      ja: マイヤホフの支持力式（土質力学の教科書との照合を要する）
