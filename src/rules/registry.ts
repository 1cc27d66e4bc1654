import ambiguousEntity from './checks/libraries/ambiguous-entity.js';
import childAsParent from './checks/data/child-as-parent.js';
import conflictingOptions from './checks/options/conflicting-options.js';
import droppedPeriod from './checks/code/dropped-period.js';
import duplicateExternalName from './checks/libraries/duplicate-external-name.js';
import elementParentCycle from './checks/data/element-parent-cycle.js';
import elseWithoutIf from './checks/code/else-without-if.js';
import errorMessageKey from './checks/components/error-message-key.js';
import extractionParameterOrder from './checks/services/extraction-parameter-order.js';
import fileDescriptionLevel from './checks/batch/file-description-level.js';
import folderTree from './checks/components/folder-tree.js';
import groupSize from './checks/data/group-size.js';
import ignoredAccessValue from './checks/components/ignored-access-value.js';
import ignoredSqlCustomization from './checks/sql/ignored-sql-customization.js';
import inactiveExtractionMethod from './checks/services/inactive-extraction-method.js';
import inactiveUserService from './checks/services/inactive-user-service.js';
import incompleteExtractionMethod from './checks/services/incomplete-extraction-method.js';
import inconsistentDataStructure from './checks/data/inconsistent-data-structure.js';
import indexedFileWithoutKey from './checks/batch/indexed-file-without-key.js';
import initializationServerCall from './checks/components/initialization-server-call.js';
import invalidControlBreak from './checks/batch/invalid-control-break.js';
import invalidDescriptionType from './checks/components/invalid-description-type.js';
import invalidDisplay from './checks/components/invalid-display.js';
import invalidExternalName from './checks/libraries/invalid-external-name.js';
import invalidFieldValue from './checks/libraries/invalid-field-value.js';
import invalidFormat from './checks/data/invalid-format.js';
import invalidGenerateLevel from './checks/components/invalid-generate-level.js';
import invalidGenerationLimit from './checks/components/invalid-generation-limit.js';
import invalidLevel from './checks/code/invalid-level.js';
import invalidMacroParameter from './checks/macros/invalid-macro-parameter.js';
import invalidOptionValue from './checks/options/invalid-option-value.js';
import invalidOrganization from './checks/components/invalid-organization.js';
import invalidReception from './checks/components/invalid-reception.js';
import invalidRedefines from './checks/data/invalid-redefines.js';
import invalidSubschema from './checks/data/invalid-subschema.js';
import largeReadOutsideRoot from './checks/components/large-read-outside-root.js';
import lateFileCall from './checks/batch/late-file-call.js';
import libraryCycle from './checks/libraries/library-cycle.js';
import linkedServerCall from './checks/components/linked-server-call.js';
import listKeySource from './checks/components/list-key-source.js';
import macroKeyClash from './checks/macros/macro-key-clash.js';
import misplacedOption from './checks/options/misplaced-option.js';
import misplacedStructureType from './checks/code/misplaced-structure-type.js';
import missingAccessKey from './checks/components/missing-access-key.js';
import missingBlock from './checks/sql/missing-block.js';
import missingComponentType from './checks/components/missing-component-type.js';
import missingCondition from './checks/code/missing-condition.js';
import missingConnectionTable from './checks/sql/missing-connection-table.js';
import missingDataElement from './checks/data/missing-data-element.js';
import missingDataStructure from './checks/data/missing-data-structure.js';
import missingDatabaseOption from './checks/options/missing-database-option.js';
import missingDialog from './checks/components/missing-dialog.js';
import missingInputAid from './checks/libraries/missing-input-aid.js';
import missingLibrary from './checks/libraries/missing-library.js';
import missingMacro from './checks/macros/missing-macro.js';
import missingMacroParameter from './checks/macros/missing-macro-parameter.js';
import missingOperand from './checks/code/missing-operand.js';
import missingOrganization from './checks/components/missing-organization.js';
import missingReport from './checks/batch/missing-report.js';
import missingSegment from './checks/data/missing-segment.js';
import missingServer from './checks/components/missing-server.js';
import missingSingleViewOption from './checks/options/missing-single-view-option.js';
import missingWorkFileOption from './checks/options/missing-work-file-option.js';
import mixedServerCalls from './checks/components/mixed-server-calls.js';
import nestedMacroCall from './checks/macros/nested-macro-call.js';
import nestingDepth from './checks/code/nesting-depth.js';
import nolockWithUpdate from './checks/options/nolock-with-update.js';
import notALogicalView from './checks/components/not-a-logical-view.js';
import optionSyntax from './checks/options/option-syntax.js';
import optionWithoutEffect from './checks/options/option-without-effect.js';
import previousSegmentCategory from './checks/components/previous-segment-category.js';
import previousSegmentCycle from './checks/components/previous-segment-cycle.js';
import protectedMacroClash from './checks/services/protected-macro-clash.js';
import protectedMacroOutsideComponent from './checks/services/protected-macro-outside-component.js';
import protectedMacroParameter from './checks/services/protected-macro-parameter.js';
import protectedMacroRedefined from './checks/services/protected-macro-redefined.js';
import repeatedElementInFolder from './checks/components/repeated-element-in-folder.js';
import repeatedElementInView from './checks/components/repeated-element-in-view.js';
import repeatedStructure from './checks/data/repeated-structure.js';
import reportReference from './checks/batch/report-reference.js';
import reservedErrorSegment from './checks/components/reserved-error-segment.js';
import segmentCallNumber from './checks/components/segment-call-number.js';
import segmentCycle from './checks/data/segment-cycle.js';
import segmentWithoutDataStructure from './checks/data/segment-without-data-structure.js';
import segmentWithoutView from './checks/components/segment-without-view.js';
import serverBuffer from './checks/components/server-buffer.js';
import serverCallCycle from './checks/components/server-call-cycle.js';
import sortKey from './checks/batch/sort-key.js';
import sqlSyntax from './checks/sql/sql-syntax.js';
import tooManyKeys from './checks/components/too-many-keys.js';
import tooManySegmentCalls from './checks/components/too-many-segment-calls.js';
import tooManyWorkSegments from './checks/data/too-many-work-segments.js';
import uncalledExtractionMethod from './checks/services/uncalled-extraction-method.js';
import undeclaredExtractionMethod from './checks/services/undeclared-extraction-method.js';
import unexpectedPreviousSegment from './checks/components/unexpected-previous-segment.js';
import unknownAccessKey from './checks/components/unknown-access-key.js';
import unknownBatchValue from './checks/batch/unknown-batch-value.js';
import unknownKeySource from './checks/components/unknown-key-source.js';
import unknownLinkedFile from './checks/batch/unknown-linked-file.js';
import unknownOperator from './checks/code/unknown-operator.js';
import unknownOption from './checks/options/unknown-option.js';
import unknownPreviousSegment from './checks/components/unknown-previous-segment.js';
import unknownProfileOption from './checks/options/unknown-profile-option.js';
import unknownSqlName from './checks/sql/unknown-sql-name.js';
import unknownStructureType from './checks/code/unknown-structure-type.js';
import unknownTransferSegment from './checks/components/unknown-transfer-segment.js';
import unreachableMonitor from './checks/components/unreachable-monitor.js';
import unreachedExtractionMethod from './checks/services/unreached-extraction-method.js';
import viewNotServed from './checks/components/view-not-served.js';
import unportableCode from './checks/migration/unportable-code.js';
import segmentUsedTwice from './checks/migration/segment-used-twice.js';
import labelLength from './checks/migration/label-length.js';
import errorMessageReference from './checks/migration/error-message-reference.js';
import renamedCommonPart from './checks/migration/renamed-common-part.js';
import selectionOnContinuation from './checks/migration/selection-on-continuation.js';
import workLinePlacement from './checks/migration/work-line-placement.js';
import reportLabelNumber from './checks/migration/report-label-number.js';
import folderMacro from './checks/macros/folder-macro.js';
import type { Rule } from './rule.js';

export const RULES: readonly Rule[] = [
  ambiguousEntity,
  childAsParent,
  conflictingOptions,
  droppedPeriod,
  duplicateExternalName,
  elementParentCycle,
  elseWithoutIf,
  errorMessageKey,
  errorMessageReference,
  extractionParameterOrder,
  fileDescriptionLevel,
  folderMacro,
  folderTree,
  groupSize,
  ignoredAccessValue,
  ignoredSqlCustomization,
  inactiveExtractionMethod,
  inactiveUserService,
  incompleteExtractionMethod,
  inconsistentDataStructure,
  indexedFileWithoutKey,
  initializationServerCall,
  invalidControlBreak,
  invalidDescriptionType,
  invalidDisplay,
  invalidExternalName,
  invalidFieldValue,
  invalidFormat,
  invalidGenerateLevel,
  invalidGenerationLimit,
  invalidLevel,
  invalidMacroParameter,
  invalidOptionValue,
  invalidOrganization,
  invalidReception,
  invalidRedefines,
  invalidSubschema,
  labelLength,
  largeReadOutsideRoot,
  lateFileCall,
  libraryCycle,
  linkedServerCall,
  listKeySource,
  macroKeyClash,
  misplacedOption,
  misplacedStructureType,
  missingAccessKey,
  missingBlock,
  missingComponentType,
  missingCondition,
  missingConnectionTable,
  missingDataElement,
  missingDataStructure,
  missingDatabaseOption,
  missingDialog,
  missingInputAid,
  missingLibrary,
  missingMacro,
  missingMacroParameter,
  missingOperand,
  missingOrganization,
  missingReport,
  missingSegment,
  missingServer,
  missingSingleViewOption,
  missingWorkFileOption,
  mixedServerCalls,
  nestedMacroCall,
  nestingDepth,
  nolockWithUpdate,
  notALogicalView,
  optionSyntax,
  optionWithoutEffect,
  previousSegmentCategory,
  previousSegmentCycle,
  protectedMacroClash,
  protectedMacroOutsideComponent,
  protectedMacroParameter,
  protectedMacroRedefined,
  renamedCommonPart,
  repeatedElementInFolder,
  repeatedElementInView,
  repeatedStructure,
  reportLabelNumber,
  reportReference,
  reservedErrorSegment,
  segmentCallNumber,
  segmentCycle,
  segmentUsedTwice,
  segmentWithoutDataStructure,
  segmentWithoutView,
  selectionOnContinuation,
  serverBuffer,
  serverCallCycle,
  sortKey,
  sqlSyntax,
  tooManyKeys,
  tooManySegmentCalls,
  tooManyWorkSegments,
  uncalledExtractionMethod,
  undeclaredExtractionMethod,
  unexpectedPreviousSegment,
  unknownAccessKey,
  unknownBatchValue,
  unknownKeySource,
  unknownLinkedFile,
  unknownOperator,
  unknownOption,
  unknownPreviousSegment,
  unknownProfileOption,
  unknownSqlName,
  unknownStructureType,
  unportableCode,
  unknownTransferSegment,
  unreachableMonitor,
  unreachedExtractionMethod,
  viewNotServed,
  workLinePlacement,
];
