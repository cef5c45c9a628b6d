# What a bridge carries and crosses.
terms:
  over_railway: {en: Over a railway, ja: 鉄道をまたぐ}
  over_road: {en: Over a road, ja: 道路をまたぐ}
  over_water: {en: Over water, ja: 河川・水路をまたぐ}

inputs:
  trunk_road:
    title: {en: Carries an expressway or a national road, ja: 高速道路・一般国道の橋}
    type: boolean

  road_recorded_beneath:
    title: {en: A class of road is recorded beneath, ja: 橋下の道路区分の記録}
    type: boolean

  road_manager_beneath:
    title: {en: A manager is recorded beneath, ja: 橋下の管理者の記録}
    type: boolean

  name_suggests:
    title: {en: What the name suggests, ja: 橋名から推定される交差物}
    type: choice
    choices: [over_railway, over_road, over_water]
