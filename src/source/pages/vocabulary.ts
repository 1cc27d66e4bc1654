/**
 * Words with a national character that are common in business programs. A word that a neighbouring language spells with
 * another letter is listed in both spellings, so that it rules out neither page: før and för.
 */
const WORDS = {
  french: `n° été déjà après très dès près où là voilà deçà ça reçu reçue reçus façon français française leçon aperçu
    numéro numéros numérique alphanumérique série séries année années société sociétés donnée données début débit débits
    crédit crédits échéance échéances état états étape édition éditions écran écrans écriture écritures élément éléments
    référence références règle règles règlement règlements période périodes opération opérations quantité quantités unité
    unités clé clés libellé libellés détail détails dépôt dépense dépenses département désignation définition déclaration
    décès décembre février août général générale génération catégorie critère critères caractère caractères paramètre
    paramètres système problème modèle modèles pièce pièces première dernière deuxième troisième arrière manière accès
    succès zéro résultat résultats réponse réseau réserve région récapitulatif précédent précédente prénom présent
    présence préparation prélèvement bénéficiaire intérêt intérêts sélection séquence sécurité spécial supérieur inférieur
    téléphone vérification vérifier validité activité durée entrée entrées journée arrivée itération création créer
    contrôle contrôles coût coûts être même arrêt prêt prêts entête tête tâche cœur œuvre`,
  /** Past participles, which also take -e, -s and -es. */
  frenchParticiples: `créé modifié supprimé annulé payé validé traité trouvé rejeté refusé accepté autorisé calculé
    compté facturé commandé livré terminé utilisé demandé envoyé erroné édité généré renseigné enregistré effectué fermé
    bloqué soldé cumulé dépassé assuré salarié employé associé réservé sélectionné initialisé`,
  german: `für über größe größer grösser straße gemäß groß schließen schlüssel prüfung prüfen geprüft gültig ungültig
    änderung ändern geändert löschen gelöscht löschung währung beträge bestände sätze zähler zählen länge nächste nächster
    öffnen eröffnung zurück rückgabe stück stückzahl gebühr gebühren fällig fälligkeit möglich müssen können hinzufügen
    einfügen überweisung übertrag überschrift geschäft empfänger verfügbar zulässig unzulässig enthält höhe märz täglich
    jährlich aufträge verträge`,
  danishAndNorwegian: `på når år måned også både må beløb beløp før første næste tæller tælles tælle læs læst læsning
    ændring ændret værdi være køb kjøp kørsel nøgle nøkkel løn lønn længde størrelse større rød røde grøn blå søg søk
    lørdag søndag følgende høj årsag årsak åben åbn`,
  swedishAndFinnish: `för första nästa läs läst läsning ändring ändrad värde köp körning lön längd större röd röda grön
    sök lördag söndag följande är från månad räknare påslag päivä määrä`,
  spanishAndItalian: `año años señor señora compañía españa tamaño número código descripción operación dirección día días
    crédito città quantità società unità attività validità modalità più già può però perché così`,
};

const listOf = (words: string): string[] => words.trim().split(/\s+/);

export const COMMON_WORDS: ReadonlySet<string> = new Set([
  ...Object.values(WORDS).flatMap(listOf),
  ...listOf(WORDS.frenchParticiples).flatMap((word) => [`${word}e`, `${word}s`, `${word}es`]),
]);
