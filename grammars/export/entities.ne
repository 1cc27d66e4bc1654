# The records that make up each entity of an export (src/syntax/export/entities.ts).
# A token is a record that the layout table has cut, named by its kind. An entity is its definition, then its
# description lines in any order.

entity -> (library | dataElement | dataStructure | segment | databaseBlock | report | inputAid | program | component
           | folder) {% () => true %}

library       -> %library       (%generalLine | %profileLine):*
dataElement   -> %dataElement   (%generalLine | %outputFormat | %valueLine):*
dataStructure -> %dataStructure %generalLine:*
segment       -> %segment       (%generalLine | %segmentLine):*
databaseBlock -> %databaseBlock (%generalLine | %blockLine):*
report        -> %report        (%generalLine | reportPart):*
inputAid      -> %inputAid      (%generalLine | %inputAidLine):*
program       -> %program       (%generalLine | code | %dataStructureCall):*
component     -> %component     (%generalLine | code | %dialogComplement | %screenField | %segmentCall):*
folder        -> %folder        (%generalLine | %folderNode | %macroCall):*

reportPart -> %reportLabel | %reportCategory | %reportLine | %reportField | %reportStep

# What Programs, Macros, Dialogs, Screens and Servers have in common.
code -> %profileLine | %constants | %macroCall | %beginningLine | %workLine | %procedureLine
