/** German for each English text. A text that reads the same in both is left out. */
export const german: Readonly<Record<string, string>> = {
  // Layout and errors
  'A forecaster for freelancers, and the demo of lit-route-stack.':
    'Eine Prognose für Selbstständige und die Demo von lit-route-stack.',
  'A demo of lit-route-stack. All data is made up.': 'Eine Demo von lit-route-stack. Alle Daten sind erfunden.',
  'Skip to content': 'Zum Inhalt springen',
  Main: 'Hauptmenü',
  Breadcrumb: 'Pfad',
  Loading: 'Lädt',
  'Page not found': 'Seite nicht gefunden',
  'Nothing lives at this address.': 'Unter dieser Adresse gibt es nichts.',
  'Go to the home page': 'Zur Startseite',
  'Something went wrong': 'Etwas ist schiefgegangen',
  'This page failed, but the rest of the app still works.':
    'Diese Seite ist fehlgeschlagen, der Rest der App läuft weiter.',
  'Try again': 'Erneut versuchen',

  // Home
  Home: 'Start',
  'See your next months coming': 'Sieh die nächsten Monate kommen',
  'Open this year’s forecast': 'Jahresprognose öffnen',
  'Child routes with typed parameters.': 'Kindrouten mit typisierten Parametern.',
  'Optional segments, and a head for each page.': 'Optionale Segmente und ein Head für jede Seite.',
  'A long list that keeps its scroll position.': 'Eine lange Liste, die ihre Position behält.',
  'A slow API that feels fast, through a cache.': 'Eine langsame API, die dank Cache schnell wirkt.',
  'A form that is checked against a schema.': 'Ein Formular, das gegen ein Schema geprüft wird.',
  'An editor that warns of unsaved changes.': 'Ein Editor, der vor Datenverlust warnt.',
  'One long-lived element behind a catch-all.': 'Ein langlebiges Element hinter einer Sammelroute.',
  'A module with a guard and its own layout.': 'Ein Modul mit Guard und eigenem Layout.',

  // Forecaster
  Forecaster: 'Prognose',
  'This month at a glance.': 'Dieser Monat auf einen Blick.',
  Earnings: 'Einnahmen',
  'Work that is billed or booked.': 'Abgerechnete und gebuchte Arbeit.',
  'Open offers, weighted by their chance.': 'Offene Angebote, gewichtet nach ihrer Chance.',
  Period: 'Zeitpunkt',
  Last: 'Zuletzt',
  This: 'Aktuell',
  Next: 'Danach',
  Range: 'Zeitraum',
  Week: 'Woche',
  Month: 'Monat',
  Quarter: 'Quartal',
  Year: 'Jahr',
  Total: 'Summe',
  Average: 'Durchschnitt',
  Highest: 'Höchstwert',

  // Articles
  Articles: 'Artikel',
  'Short reads on money and freelancing.': 'Kurze Texte über Geld und Selbstständigkeit.',
  All: 'Alle',
  Published: 'Veröffentlicht',
  Draft: 'Entwurf',
  'Sort by': 'Sortierung',
  Date: 'Datum',
  Title: 'Titel',
  Order: 'Reihenfolge',
  Ascending: 'Aufsteigend',
  Descending: 'Absteigend',
  Letter: 'Buchstabe',
  'Per page': 'Pro Seite',
  Page: 'Seite',
  Pagination: 'Seitenwahl',
  'Previous page': 'Zurück',
  'Next page': 'Weiter',
  'No article matches these filters.': 'Kein Artikel passt zu diesen Filtern.',
  'All articles': 'Alle Artikel',

  // Invoices
  Invoices: 'Rechnungen',
  Invoice: 'Rechnung',
  'Scroll down, open one and go back: the list is where you left it.':
    'Scrolle nach unten, öffne eine und geh zurück: Die Liste steht, wo sie war.',
  Preview: 'Vorschau',
  Close: 'Schließen',
  Amount: 'Betrag',
  Hours: 'Stunden',
  Paid: 'Bezahlt',
  Unpaid: 'Offen',
  'All invoices': 'Alle Rechnungen',
  'Bakery website': 'Website der Bäckerei',
  'Museum audio guide': 'Audioguide des Museums',
  'Bike shop checkout': 'Kasse des Radladens',
  'Library search': 'Bibliothekssuche',
  'Festival timetable': 'Festivalprogramm',

  // Projects
  Projects: 'Projekte',
  'Nested page elements, with tabs.': 'Verschachtelte Seitenelemente mit Tabs.',
  'Open one, start its timer and change the tab: the page around the tabs stays as it is.':
    'Öffne eines, starte den Timer und wechsle den Tab: Die Seite um die Tabs bleibt, wie sie ist.',
  'Start timer': 'Timer starten',
  'Stop timer': 'Timer stoppen',
  Tasks: 'Aufgaben',
  Started: 'Begonnen',
  'To do': 'Offen',
  'Agree on the scope': 'Umfang vereinbaren',
  'Show a first draft': 'Ersten Entwurf zeigen',
  'Test with real users': 'Mit echten Nutzern testen',
  'Hand over': 'Übergeben',

  // Notes
  Notes: 'Notizen',
  'Type something, leave and come back: this page is kept until you reload.':
    'Tippe etwas, geh weg und komm zurück: Diese Seite bleibt bis zum Neuladen erhalten.',
  'Your notes': 'Deine Notizen',
  Save: 'Speichern',
  'Saving…': 'Wird gespeichert …',
  'Saved.': 'Gespeichert.',
  'Leave without saving?': 'Ohne Speichern verlassen?',

  // Workspace
  Workspace: 'Arbeitsplatz',
  'An embedded app that fetches a template and its data for each URL.':
    'Eine eingebettete App, die für jede URL eine Vorlage und deren Daten lädt.',
  Active: 'Laufend',
  Finished: 'Abgeschlossen',
  Rates: 'Sätze',
  'This screen could not be loaded.': 'Diese Ansicht konnte nicht geladen werden.',
  'Screens loaded by this element:': 'Von diesem Element geladene Ansichten:',

  // Ideas
  Ideas: 'Ideen',
  'These come from a slow API. Rest on a link before you click, then go back: neither waits.':
    'Sie kommen von einer langsamen API. Zeige vor dem Klick kurz auf einen Link und geh dann zurück: Beides geht ohne Warten.',
  'All ideas': 'Alle Ideen',
  votes: 'Stimmen',
  Comments: 'Kommentare',
  'Loading the comments…': 'Kommentare werden geladen …',
  'The comments could not be loaded.': 'Die Kommentare konnten nicht geladen werden.',
  'No comments yet.': 'Noch keine Kommentare.',

  // Contact
  Contact: 'Kontakt',
  'This form is checked in your browser and sent nowhere.':
    'Dieses Formular wird im Browser geprüft und nirgendwohin gesendet.',
  Email: 'E-Mail',
  Message: 'Nachricht',
  Send: 'Senden',
  'Enter your name.': 'Gib deinen Namen ein.',
  'Enter an address such as name@example.com.': 'Gib eine Adresse wie name@example.com ein.',
  'Write at least 10 characters.': 'Schreibe mindestens 10 Zeichen.',
  'Leave without sending?': 'Ohne Senden verlassen?',
  'The form could not be sent. Please try again.':
    'Das Formular konnte nicht gesendet werden. Bitte versuche es erneut.',
  'Thank you': 'Vielen Dank',
  'Your message passed every check. A real app would have sent it.':
    'Deine Nachricht hat alle Prüfungen bestanden. Eine echte App hätte sie gesendet.',

  // Account and admin
  'Sign in': 'Anmelden',
  'You are signed in.': 'Du bist angemeldet.',
  'You are signed out.': 'Du bist abgemeldet.',
  'Sign out': 'Abmelden',
  'The admin pages are behind a guard. This demo asks for no password.':
    'Die Verwaltung liegt hinter einem Guard. Diese Demo verlangt kein Passwort.',
  'A guard in the browser is no access control: anyone can fetch the code and the data behind it. Your server must check every request.':
    'Ein Guard im Browser ist keine Zugriffskontrolle: Code und Daten dahinter kann jeder abrufen. Dein Server muss jede Anfrage prüfen.',
  Admin: 'Verwaltung',
  Overview: 'Übersicht',
  'You are signed in until you sign out or reload.': 'Du bleibst angemeldet, bis du dich abmeldest oder neu lädst.',
  'Unpaid invoices': 'Offene Rechnungen',
  'Sent, and still waiting.': 'Verschickt und noch nicht bezahlt.',
  'Broken page': 'Defekte Seite',
};
