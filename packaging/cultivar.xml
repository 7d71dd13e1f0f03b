<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cultivar-run">
    <comment>Cultivar run</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="cultivar"/>
    <glob pattern="*.cultivar"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="CULT"/>
      </match>
    </magic>
  </mime-type>
  <mime-type type="text/x-l2">
    <comment>L2 L-system</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.l2"/>
  </mime-type>
  <mime-type type="text/x-cfdg">
    <comment>Context Free design</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.cfdg"/>
  </mime-type>
  <mime-type type="text/x-lsystem-recipe">
    <comment>L-system recipe</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.lsys"/>
  </mime-type>
  <mime-type type="text/x-fractint-lsystem">
    <comment>Fractint L-systems</comment>
    <sub-class-of type="text/plain"/>
    <!-- Lex's files end the same, so any other claim on them wins. -->
    <glob pattern="*.l" weight="30"/>
  </mime-type>
</mime-info>
