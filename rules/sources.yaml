# The bibliography. A rule's `source: {ref: ...}` names one of these.
# No standard was read in the original: each rule's `evidence` says how its content is attested.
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
