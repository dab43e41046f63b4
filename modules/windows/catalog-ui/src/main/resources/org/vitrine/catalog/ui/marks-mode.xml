<?xml version="1.0" encoding="UTF-8"?>
<mode version="2.4">
  <name unique="marks"/>
  <kind type="view"/>
  <state type="joined"/>
  <constraints>
    <path orientation="horizontal" number="80" weight="0.23"/>
    <path orientation="vertical" number="90" weight="0.28"/>
  </constraints>
  <empty-behavior permanent="true"/>
</mode>
