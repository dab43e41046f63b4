<?xml version="1.0" encoding="UTF-8"?>
<windowmanager version="2.1">
  <main-window>
    <joined-properties centered-horizontally="true" centered-vertically="true" relative-width="0.92" relative-height="0.88"/>
    <separated-properties centered-horizontally="true" relative-y="0.1" relative-width="0.6" relative-height="0.08"/>
  </main-window>
  <editor-area state="joined">
    <constraints>
      <path orientation="horizontal" number="50" weight="0.61"/>
    </constraints>
    <relative-bounds x="33" y="24" width="42" height="44"/>
  </editor-area>
  <screen width="1280" height="720"/>
  <active-mode name="editor"/>
  <toolbar configuration="Standard"/>
</windowmanager>
