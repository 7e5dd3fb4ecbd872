<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en" language="de"><extra-origin>Translated by a language model. No native speaker has reviewed it.</extra-origin><context><name>ThinWall</name><message><source>"{name}" names no single point of this section: choose another place</source><translation>„{name}“ bezeichnet keinen eindeutigen Punkt dieses Querschnitts: Wählen Sie einen anderen Ort</translation></message>
<message><source>({number}) class {rank}</source><translation>({number}) Klasse {rank}</translation></message>
<message><source>({theory})</source><translation>({theory})</translation></message>
<message><source>+ tension (light), − compression (dark)</source><translation>+ Zug (hell), − Druck (dunkel)</translation></message>
<message><source>, but {share} of it is spread, being so near a centre</source><translation>, doch {share} davon wird wegen der Nähe zu einem Mittelpunkt verteilt</translation></message>
<message><source>1 note</source><translation>1 Hinweis</translation></message>
<message><source>1 warning</source><translation>1 Warnung</translation></message>
<message><source>1, 2 principal axes; 1 lies at {angle} from x</source><translation>1, 2 Hauptachsen; 1 liegt unter {angle} zu x</translation></message>
<message><source>A check takes the size of a quantity under each load case and combination that it covers, and names the one that governs. The utilisation is the value over the limit, or the limit over the value where that must be reached; up to 1 passes. A check without a current result fails, as does one that would leave out a load case that is not set aside.</source><translation>Ein Nachweis nimmt den Betrag einer Größe unter jedem erfassten Lastfall und jeder erfassten Kombination und nennt den maßgebenden Fall. Die Ausnutzung ist der Wert geteilt durch den Grenzwert, oder der Grenzwert geteilt durch den Wert, wenn dieser erreicht werden muss; bis 1 ist der Nachweis erfüllt. Ein Nachweis ohne aktuelles Ergebnis ist nicht erfüllt, ebenso einer, der einen nicht zurückgestellten Lastfall auslassen würde.</translation></message>
<message><source>A circle on {layers} is not hatched, and was left out. If it is material, hatch it like the rest.</source><translation>Ein Kreis auf {layers} ist nicht schraffiert und wurde ausgelassen. Ist er Material, schraffieren Sie ihn wie den Rest.</translation></message>
<message><source>A circular edge that gives the curvature</source><translation>Eine Kreiskante, die die Krümmung vorgibt</translation></message>
<message><source>A dashed outline on {layers} is not read as an edge. If it is a hole or a part, draw it with a continuous line.</source><translation>Eine gestrichelte Kontur auf {layers} wird nicht als Kante gelesen. Ist sie ein Loch oder ein Teil, zeichnen Sie sie als Volllinie.</translation></message>
<message><source>A design holds the member against the clauses of its code under each strength combination, and names the clause and the loading that govern; up to 1 passes. Each clause is given at the station where it is worst, in the code's own symbols. Without combinations, all loads together and each case alone are taken as design loads.</source><translation>Eine Bemessung prüft den Stab unter jeder Kombination der Tragfähigkeit nach den Abschnitten ihrer Norm und nennt den maßgebenden Nachweis und die maßgebende Belastung; bis 1 ist sie erfüllt. Jeder Nachweis wird an seiner ungünstigsten Stelle und mit den Formelzeichen der Norm angegeben. Ohne Kombinationen gelten alle Lasten zusammen und jeder Lastfall allein als Bemessungslasten.</translation></message>
<message><source>A figure is left out</source><translation>Eine Abbildung fehlt</translation></message>
<message><source>A filled shape on {layers} is read as material. If it is a symbol, delete it; if not, draw its outline.</source><translation>Eine gefüllte Form auf {layers} wird als Material gelesen. Ist sie ein Symbol, löschen Sie sie; andernfalls zeichnen Sie ihre Kontur.</translation></message>
<message><source>A flange moves sideways by bending the web. αult,k is the factor on the loads that the section resists, and αcr is that of the member with a deforming outline.</source><translation>Ein Flansch weicht seitlich aus, indem er den Steg verbiegt. αult,k ist der Lastfaktor, den der Querschnitt aufnimmt, und αcr der des Stabs mit verformbarer Kontur.</translation></message>
<message><source>A force at a point of a wall acts exactly there, and self-weight acts on every wall. One off the section reaches a wall through a rigid arm. Loads without a point are spread so as not to distort the outline. A rigid diaphragm holds the section in its plane and leaves it free to warp; a support includes one unless the input says otherwise.</source><translation>Eine Kraft an einem Punkt einer Wand wirkt genau dort, das Eigengewicht auf jede Wand. Eine Kraft außerhalb des Querschnitts erreicht eine Wand über einen starren Hebel. Lasten ohne Angriffspunkt werden so verteilt, dass sie die Kontur nicht verformen. Ein starres Querschott hält den Querschnitt in seiner Ebene und lässt ihn frei verwölben; ein Lager enthält eines, sofern die Eingabe nichts anderes sagt.</translation></message>
<message><source>A hatch does not agree with the outline. The outline is read: if the hatch is the true shape, redraw the outline.</source><translation>Eine Schraffur stimmt nicht mit der Kontur überein. Gelesen wird die Kontur: Ist die Schraffur die wahre Form, zeichnen Sie die Kontur neu.</translation></message>
<message><source>A lattice wall is taken to bend like a solid sheet: that of the smaller of its two thicknesses, which may be far from its real stiffness against distortion. Check it with a model of its bars.</source><translation>Eine Fachwerkwand wird auf Biegung wie ein Vollblech behandelt: mit der kleineren ihrer beiden Dicken, was weit von ihrer wirklichen Steifigkeit gegen Profilverformung abweichen kann. Prüfen Sie sie mit einem Modell ihrer Stäbe.</translation></message>
<message><source>A material object, or a shape with a material, whose values replace those here</source><translation>Ein Materialobjekt oder eine Form mit Material, deren Werte die hiesigen ersetzen</translation></message>
<message><source>A place in the section, or its coordinates as "x; y"</source><translation>Ein Ort im Querschnitt oder seine Koordinaten als „x; y“</translation></message>
<message><source>A small outline round a text on {layers} is read as an edge. If it belongs to the text, delete it; if not, move the text.</source><translation>Eine kleine Kontur um einen Text auf {layers} wird als Kante gelesen. Gehört sie zum Text, löschen Sie sie; andernfalls verschieben Sie den Text.</translation></message>
<message><source>A spline has only fit points, between which CAD programs differ a little.</source><translation>Ein Spline hat nur Anpassungspunkte, zwischen denen CAD-Programme leicht voneinander abweichen.</translation></message>
<message><source>A steel such as S355, whose strength follows the thickest wall until a value is changed</source><translation>Ein Stahl wie S355, dessen Festigkeit der dicksten Wand folgt, bis ein Wert geändert wird</translation></message>
<message><source>A vertex, which is followed as it moves</source><translation>Ein Knotenpunkt, dessen Bewegung verfolgt wird</translation></message>
<message><source>A wall buckles near z = {z}, where shear or a load's own pressure adds to the normal stress: the local factor lies below that of the signature curve.</source><translation>Eine Wand beult nahe z = {z}, wo Schub oder der örtliche Druck einer Last zur Normalspannung hinzukommt: Der lokale Faktor liegt unter dem der Signaturkurve.</translation></message>
<message><source>A wall is {share} times as thick as the box is across: it is not thin. Analyse its outline instead.</source><translation>Eine Wand ist {share}-mal so dick, wie der Kasten breit ist: Sie ist nicht dünn. Berechnen Sie stattdessen seine Kontur.</translation></message>
<message><source>AISI S100 is for cold-formed members, and this shape is {kind}. Use EN 1993-1-1</source><translation>AISI S100 gilt für kaltgeformte Stäbe, und diese Form ist {kind}. Verwenden Sie EN 1993-1-1</translation></message>
<message><source>AISI S100 is for walls up to {most} thick, and one is {thickness}</source><translation>AISI S100 gilt für Wanddicken bis {most}, und eine Wand hat {thickness}</translation></message>
<message><source>Act along a stretch, as sheeting does</source><translation>Wirkt auf einer Strecke, wie ein Trapezblech</translation></message>
<message><source>Acts</source><translation>Wirkt</translation></message>
<message><source>Acts at</source><translation>Angriffspunkt</translation></message>
<message><source>Add a diaphragm there</source><translation>Dort ein Querschott einfügen</translation></message>
<message><source>Adds a force, moment, torque or self-weight.</source><translation>Fügt eine Kraft, ein Moment, ein Torsionsmoment oder Eigengewicht hinzu.</translation></message>
<message><source>Adds a mass that vibrates with the member, or counts loads as masses.</source><translation>Fügt eine mitschwingende Masse hinzu oder zählt Lasten als Massen.</translation></message>
<message><source>Adds a plate that keeps the section's shape.</source><translation>Fügt ein Blech hinzu, das die Querschnittsform erhält.</translation></message>
<message><source>Adds a support, brace or spring.</source><translation>Fügt ein Lager, eine Abstützung oder eine Feder hinzu.</translation></message>
<message><source>Aeff = {area}, {share} of A</source><translation>Aeff = {area}, {share} von A</translation></message>
<message><source>All</source><translation>Alle</translation></message>
<message><source>All cases and combinations</source><translation>Alle Lastfälle und Kombinationen</translation></message>
<message><source>All for strength</source><translation>Alle GZT-Kombinationen</translation></message>
<message><source>All loads</source><translation>Alle Lasten</translation></message>
<message><source>All verdicts</source><translation>Alle Nachweisergebnisse</translation></message>
<message><source>All, and each case</source><translation>Alle, und jeder Lastfall</translation></message>
<message><source>Along</source><translation>Entlang</translation></message>
<message><source>Along the centroid</source><translation>Entlang der Schwerachse</translation></message>
<message><source>Along the member</source><translation>Entlang des Stabs</translation></message>
<message><source>Along the member, such as "2.5", "2500 mm", "end" or "end - 0.5"</source><translation>Entlang des Stabs, etwa „2,5“, „2500 mm“, „Ende“ oder „Ende - 0,5“</translation></message>
<message><source>Along x</source><translation>In x</translation></message>
<message><source>Along z</source><translation>In z</translation></message>
<message><source>Along −y</source><translation>In −y</translation></message>
<message><source>An angle in compression needs h/t ≤ 15ε and (b + h)/2t ≤ 11.5ε for class 3.</source><translation>Ein gedrückter Winkel braucht für Klasse 3 h/t ≤ 15ε und (b + h)/2t ≤ 11,5ε.</translation></message>
<message><source>An imperfection, if one is given, has the shape of the lowest global buckling mode and the sign that gives the higher stress. Its size is the largest movement of any point. The reported movements are those that the loads add to it.</source><translation>Eine Imperfektion, sofern angegeben, hat die Form der niedrigsten globalen Eigenform und das Vorzeichen, das die höhere Spannung ergibt. Ihre Größe ist die größte Verschiebung eines Punkts. Die ausgewiesenen Verschiebungen sind die, welche die Lasten hinzufügen.</translation></message>
<message><source>An open section carries uniform torque without a flow.</source><translation>Ein offener Querschnitt trägt primäre Torsion ohne Schubfluss.</translation></message>
<message><source>An open section with lips or folds is no better than class 3.</source><translation>Ein offener Querschnitt mit Lippen oder Kantungen erreicht höchstens Klasse 3.</translation></message>
<message><source>An opening of {label} is not counted: at z = {z} it does not lie in the section that was cut. Cut the solid beside it, split the solid into prismatic lengths, or check it with a shell or solid model.</source><translation>Eine Öffnung von {label} wird nicht berücksichtigt: Bei z = {z} liegt sie nicht im geschnittenen Querschnitt. Schneiden Sie den Körper daneben, teilen Sie ihn in prismatische Einzelnachweise oder prüfen Sie ihn mit einem Schalen- oder Volumenmodell.</translation></message>
<message><source>An outline on {layers} that is larger than the profile was left out. If it is the profile, delete the rest of the drawing.</source><translation>Eine Kontur auf {layers}, die größer als das Profil ist, wurde ausgelassen. Ist sie das Profil, löschen Sie den Rest der Zeichnung.</translation></message>
<message><source>An unsymmetric section is held all along</source><translation>Ein unsymmetrischer Querschnitt wird durchgehend gehalten</translation></message>
<message><source>Analyse part 1</source><translation>Teil 1 berechnen</translation></message>
<message><source>Angle</source><translation>Winkel</translation></message>
<message><source>Angle of the major axis</source><translation>Winkel der starken Achse</translation></message>
<message><source>Animate</source><translation>Animieren</translation></message>
<message><source>Annex B, table {table}, with the largest of each force along the member.</source><translation>Anhang B, Tabelle {table}, mit dem Größtwert jeder Schnittgröße entlang des Stabs.</translation></message>
<message><source>Annotate view</source><translation>Ansicht beschriften</translation></message>
<message><source>Annotation</source><translation>Beschriftung</translation></message>
<message><source>Applies to: {0}.</source><translation>Gilt für: {0}.</translation></message>
<message><source>Apply to picked edges</source><translation>Auf gewählte Kanten anwenden</translation></message>
<message><source>Arc</source><translation>Bogen</translation></message>
<message><source>Area</source><translation>Fläche</translation></message>
<message><source>As in the tree</source><translation>Benutzerdefiniert</translation></message>
<message><source>At 1/u times the forces the section yields fully, about a neutral axis at αpna to the major axis and epna from the centroid. MN,Rd is the resultant moment that NEd leaves room for.</source><translation>Beim 1/u-Fachen der Schnittgrößen plastiziert der Querschnitt voll, um eine Nulllinie unter αpna zur starken Achse und im Abstand epna vom Schwerpunkt. MN,Rd ist das resultierende Moment, für das NEd noch Raum lässt.</translation></message>
<message><source>At a sharp inner corner the elastic shear stress has no finite peak. The stress reported there is the one at a tenth of the thinner wall's thickness from the corner, or at a sixth of the shorter edge if that is less.</source><translation>An einer scharfen Innenecke hat die elastische Schubspannung keinen endlichen Größtwert. Dort wird die Spannung im Abstand eines Zehntels der dünneren Wanddicke von der Ecke ausgewiesen, oder eines Sechstels der kürzeren Kante, wenn das weniger ist.</translation></message>
<message><source>At f times the loads the section is used up. The forces are those of second order at f, and u0 is what an imperfection in the shape of the buckling mode adds.</source><translation>Beim f-Fachen der Lasten ist der Querschnitt erschöpft. Die Schnittgrößen sind die nach Theorie II. Ordnung bei f, und u0 ist der Zuwachs aus einer Imperfektion in Form der Eigenform.</translation></message>
<message><source>At least</source><translation>Mindestens</translation></message>
<message><source>At most</source><translation>Höchstens</translation></message>
<message><source>At or from</source><translation>Stelle / von</translation></message>
<message><source>At peak</source><translation>Am Größtwert</translation></message>
<message><source>At the weakest cut: the net area A and its centroid, the member's forces about the gross section's axes, and the largest normal stress σ that N, Mx, My and B cause.</source><translation>Im schwächsten Schnitt: die Nettofläche A und ihr Schwerpunkt, die Schnittgrößen um die Achsen des Bruttoquerschnitts und die größte Normalspannung σ aus N, Mx, My und B.</translation></message>
<message><source>At the worst point of the walls. Without a torque the utilisation is at most twice VEd/Vpl,Rd, since a shear force up to half its resistance may be left out.</source><translation>Am ungünstigsten Punkt der Wände. Ohne Torsion ist die Ausnutzung höchstens das Doppelte von VEd/Vpl,Rd, da eine Querkraft bis zur Hälfte ihrer Beanspruchbarkeit vernachlässigt werden darf.</translation></message>
<message><source>At {name}.</source><translation>Bei {name}.</translation></message>
<message><source>Automatic is Vlasov's for a thin open section, and otherwise shear-deformable</source><translation>Automatisch heißt Wlassow für dünne offene Querschnitte, sonst schubweich</translation></message>
<message><source>Automatic label</source><translation>Automatische Bezeichnung</translation></message>
<message><source>Automatic labels</source><translation>Automatische Bezeichnungen</translation></message>
<message><source>Automatic range: a utilisation needs a limit above zero</source><translation>Automatischer Bereich: Eine Ausnutzung braucht einen Grenzwert über null</translation></message>
<message><source>Automatic range: the least must be below the most</source><translation>Automatischer Bereich: Das Minimum muss unter dem Maximum liegen</translation></message>
<message><source>Av is the elastic I·t/S of 6.2.6(4).</source><translation>Av ist das elastische I·t/S nach 6.2.6(4).</translation></message>
<message><source>Axes of bending</source><translation>Biegeachsen</translation></message>
<message><source>Axes, signs and scope</source><translation>Achsen, Vorzeichen und Geltungsbereich</translation></message>
<message><source>Axial displacement uz</source><translation>Längsverschiebung uz</translation></message>
<message><source>Axial force N</source><translation>Normalkraft N</translation></message>
<message><source>Axis of twist</source><translation>Drehachse</translation></message>
<message><source>Bands</source><translation>Farbstufen</translation></message>
<message><source>Beam</source><translation>Träger</translation></message>
<message><source>Bearing length</source><translation>Lasteinleitungslänge</translation></message>
<message><source>Before</source><translation>Vorher</translation></message>
<message><source>Bending about both axes</source><translation>Zweiachsige Biegung</translation></message>
<message><source>Bending about the major axis</source><translation>Biegung um die starke Achse</translation></message>
<message><source>Bending about the minor axis</source><translation>Biegung um die schwache Achse</translation></message>
<message><source>Bending and axial force</source><translation>Biegung und Normalkraft</translation></message>
<message><source>Bending and compression, major axis</source><translation>Biegung und Druck, starke Achse</translation></message>
<message><source>Bending and compression, minor axis</source><translation>Biegung und Druck, schwache Achse</translation></message>
<message><source>Bending and shear</source><translation>Biegung und Querkraft</translation></message>
<message><source>Bending and torsion</source><translation>Biegung und Torsion</translation></message>
<message><source>Bending moment Mx</source><translation>Biegemoment Mx</translation></message>
<message><source>Bending moment My</source><translation>Biegemoment My</translation></message>
<message><source>Between the cuts</source><translation>Zwischen den Anschnitten</translation></message>
<message><source>Bimoment</source><translation>Wölbbimoment</translation></message>
<message><source>Bimoment: the sum of axial forces times ω</source><translation>Wölbbimoment: die Summe der Längskräfte mal ω</translation></message>
<message><source>Blue is read as the profile. Grey is left out.</source><translation>Blau wird als Profil gelesen. Grau wird ausgelassen.</translation></message>
<message><source>Bottom of web</source><translation>Steg unten</translation></message>
<message><source>Bottom thickness</source><translation>Dicke unten</translation></message>
<message><source>Bottom width</source><translation>Breite unten</translation></message>
<message><source>Bound</source><translation>Schranke</translation></message>
<message><source>Box girder</source><translation>Kastenträger</translation></message>
<message><source>Brace</source><translation>Abstützung</translation></message>
<message><source>Bridge box with diaphragms</source><translation>Brückenhohlkasten mit Querschotten</translation></message>
<message><source>Brim</source><translation>Krempe</translation></message>
<message><source>Buckling</source><translation>Stabilität</translation></message>
<message><source>Buckling and second order are not checked: {reason}.</source><translation>Stabilität und Theorie II. Ordnung werden nicht geprüft: {reason}.</translation></message>
<message><source>Buckling by torque is left out. Torque alone would wind the member into a helix at a factor of the order of {factor}: stay well below that.</source><translation>Knicken durch Torsion ist nicht erfasst. Torsion allein würde den Stab bei einem Faktor in der Größenordnung von {factor} zu einer Schraubenlinie winden: Bleiben Sie deutlich darunter.</translation></message>
<message><source>Buckling by torque is left out: it would take a factor of the order of {factor}, but yield comes first.</source><translation>Knicken durch Torsion ist nicht erfasst: Es bräuchte einen Faktor in der Größenordnung von {factor}, doch vorher tritt Fließen ein.</translation></message>
<message><source>Buckling factor</source><translation>Verzweigungslastfaktor</translation></message>
<message><source>Buckling factor {0}</source><translation>Verzweigungslastfaktor {0}</translation></message>
<message><source>Buckling factor {0} under {1}</source><translation>Verzweigungslastfaktor {0} unter {1}</translation></message>
<message><source>Buckling mode</source><translation>Knickfigur</translation></message>
<message><source>Buckling of a purlin</source><translation>Stabilität einer Pfette</translation></message>
<message><source>By each theory, in MPa</source><translation>Nach jeder Theorie, in MPa</translation></message>
<message><source>C lies at x = {x}, y = {y}</source><translation>C liegt bei x = {x}; y = {y}</translation></message>
<message><source>Calculated by</source><translation>Aufgestellt von</translation></message>
<message><source>Calculation report</source><translation>Statische Berechnung</translation></message>
<message><source>Calculation report…</source><translation>Statische Berechnung…</translation></message>
<message><source>Cancel</source><translation>Abbrechen</translation></message>
<message><source>Cancelling…</source><translation>Wird abgebrochen…</translation></message>
<message><source>Cantilever</source><translation>Kragträger</translation></message>
<message><source>Case</source><translation>Lastfall</translation></message>
<message><source>Case kind</source><translation>Lastfallart</translation></message>
<message><source>Cases</source><translation>Lastfälle</translation></message>
<message><source>Cases and combinations to cover; empty is all</source><translation>Zu erfassende Lastfälle und Kombinationen; leer heißt alle</translation></message>
<message><source>Cells</source><translation>Zellen</translation></message>
<message><source>Centre</source><translation>Mitte</translation></message>
<message><source>Centre lines</source><translation>Mittellinien</translation></message>
<message><source>Centre lines leave out the warping through the walls' thickness: here it adds a normal stress of roughly {stress} at z = {z}, and stiffens the twist. Analyse the outline, or use "distortional".</source><translation>Mittellinien erfassen die Verwölbung über die Wanddicke nicht: Hier fügt sie bei z = {z} eine Normalspannung von etwa {stress} hinzu und versteift gegen Verdrehung. Berechnen Sie die Kontur oder verwenden Sie „Profilverformung“.</translation></message>
<message><source>Centre towards</source><translation>Mittelpunkt in Richtung</translation></message>
<message><source>Centre-line sketch</source><translation>Mittellinienskizze</translation></message>
<message><source>Centres</source><translation>Mittelpunkte</translation></message>
<message><source>Centroid</source><translation>Schwerpunkt</translation></message>
<message><source>Centroid x</source><translation>Schwerpunkt x</translation></message>
<message><source>Centroid y</source><translation>Schwerpunkt y</translation></message>
<message><source>Chain lines: torsion axes, through the shear centres. Crosses: the same, end on.</source><translation>Strichpunktlinien: Torsionsachsen durch die Schubmittelpunkte. Kreuze: dieselben, in Achsrichtung gesehen.</translation></message>
<message><source>Change size or shape…</source><translation>Größe oder Form ändern…</translation></message>
<message><source>Channel</source><translation>U-Profil</translation></message>
<message><source>Channel with an eccentric load</source><translation>U-Profil mit ausmittiger Last</translation></message>
<message><source>Chapter</source><translation>Kapitel</translation></message>
<message><source>Check</source><translation>Nachweis</translation></message>
<message><source>Check the unit: {readings}. Choose the unit to settle it.</source><translation>Prüfen Sie die Einheit: {readings}. Wählen Sie die Einheit, um das zu klären.</translation></message>
<message><source>Checked by</source><translation>Geprüft von</translation></message>
<message><source>Checks</source><translation>Nachweise</translation></message>
<message><source>Checks a result against a limit.</source><translation>Vergleicht ein Ergebnis mit einem Grenzwert.</translation></message>
<message><source>Checks a steel member by EN 1993-1-1 or AISI S100, clause by clause.</source><translation>Bemisst einen Stahlstab nach EN 1993-1-1 oder AISI S100, mit allen Einzelnachweisen.</translation></message>
<message><source>Checks that fail: {0} of {1}.</source><translation>Nicht erfüllte Nachweise: {0} von {1}.</translation></message>
<message><source>Checks that pass: {0} of {0}.</source><translation>Erfüllte Nachweise: {0} von {0}.</translation></message>
<message><source>Choose a span</source><translation>Feld wählen</translation></message>
<message><source>Choose a steel below.</source><translation>Wählen Sie unten einen Stahl.</translation></message>
<message><source>Choose the family to search.</source><translation>Wählen Sie die zu durchsuchende Profilreihe.</translation></message>
<message><source>Choose the profile's layers from: {layers}</source><translation>Wählen Sie die Layer des Profils aus: {layers}</translation></message>
<message><source>Choose…</source><translation>Auswählen…</translation></message>
<message><source>Class</source><translation>Klasse</translation></message>
<message><source>Class of the member, for buckling</source><translation>Klasse des Stabs, für die Stabilität</translation></message>
<message><source>Class of the section</source><translation>Klasse des Querschnitts</translation></message>
<message><source>Clause</source><translation>Normabschnitt</translation></message>
<message><source>Clauses</source><translation>Einzelnachweise</translation></message>
<message><source>Clauses or colour map</source><translation>Einzelnachweise oder Farbdarstellung</translation></message>
<message><source>Clauses under {0}</source><translation>Nachweise unter {0}</translation></message>
<message><source>Click the curve to see the mode at that length.</source><translation>Klicken Sie auf die Kurve, um die Eigenform bei dieser Länge zu sehen.</translation></message>
<message><source>Click the model in the 3D view to put it there.</source><translation>Zum Platzieren in der 3D-Ansicht auf das Modell klicken.</translation></message>
<message><source>Close the gap</source><translation>Lücke schließen</translation></message>
<message><source>Closed a gap of {gap} between {first} and {second} at {at}.</source><translation>Eine Lücke von {gap} zwischen {first} und {second} bei {at} wurde geschlossen.</translation></message>
<message><source>Closed cells</source><translation>Geschlossene Zellen</translation></message>
<message><source>Closed section</source><translation>Geschlossener Querschnitt</translation></message>
<message><source>CmLT</source><translation>CmLT</translation></message>
<message><source>Cmy</source><translation>Cmy</translation></message>
<message><source>Cmz</source><translation>Cmz</translation></message>
<message><source>Code</source><translation>Norm</translation></message>
<message><source>Colour least</source><translation>Farbminimum</translation></message>
<message><source>Colour limit</source><translation>Farbgrenzwert</translation></message>
<message><source>Colour map</source><translation>Farbdarstellung</translation></message>
<message><source>Colour most</source><translation>Farbmaximum</translation></message>
<message><source>Colour range</source><translation>Farbbereich</translation></message>
<message><source>Combination</source><translation>Kombination</translation></message>
<message><source>Combinations</source><translation>Kombinationen</translation></message>
<message><source>Combinations for service</source><translation>Kombinationen der Gebrauchstauglichkeit</translation></message>
<message><source>Combinations for strength</source><translation>Kombinationen der Tragfähigkeit</translation></message>
<message><source>Combinations of {0}: {1}.</source><translation>Kombinationen nach {0}: {1}.</translation></message>
<message><source>Combines load cases with factors.</source><translation>Kombiniert Lastfälle mit Beiwerten.</translation></message>
<message><source>Compare theories</source><translation>Theorien vergleichen</translation></message>
<message><source>Comparison</source><translation>Vergleich</translation></message>
<message><source>Compression</source><translation>Druck</translation></message>
<message><source>Compression and bending</source><translation>Druck und Biegung</translation></message>
<message><source>Compression: distortional buckling</source><translation>Druck: Forminstabilität</translation></message>
<message><source>Compression: local buckling</source><translation>Druck: lokales Beulen</translation></message>
<message><source>Compression: yielding and global buckling</source><translation>Druck: Fließen und globales Knicken</translation></message>
<message><source>Content</source><translation>Inhalt</translation></message>
<message><source>Contents</source><translation>Inhalt</translation></message>
<message><source>Continuous</source><translation>Kontinuierlich</translation></message>
<message><source>Coordinates</source><translation>Koordinaten</translation></message>
<message><source>Cope {number}</source><translation>Ausklinkung {number}</translation></message>
<message><source>Copy</source><translation>Kopieren</translation></message>
<message><source>Count</source><translation>Anzahl</translation></message>
<message><source>Critical force</source><translation>Verzweigungslast</translation></message>
<message><source>Critical moment</source><translation>Ideales Biegedrillknickmoment</translation></message>
<message><source>Current</source><translation>Aktuell</translation></message>
<message><source>Current, or why there are no results</source><translation>Aktuell, oder warum es keine Ergebnisse gibt</translation></message>
<message><source>Curve, lateral-torsional</source><translation>Knicklinie, Biegedrillknicken</translation></message>
<message><source>Curve, major axis</source><translation>Knicklinie, starke Achse</translation></message>
<message><source>Curve, minor axis</source><translation>Knicklinie, schwache Achse</translation></message>
<message><source>Curved beam</source><translation>Gekrümmter Träger</translation></message>
<message><source>Curved beams</source><translation>Gekrümmte Träger</translation></message>
<message><source>Curved box</source><translation>Gekrümmter Kasten</translation></message>
<message><source>Curved walls are very sensitive to imperfections: they may buckle at a factor as low as {factor}. Thicken them, or check them by a rule for shells.</source><translation>Gekrümmte Wände sind sehr imperfektionsempfindlich: Sie können schon bei einem Faktor von {factor} beulen. Machen Sie sie dicker oder weisen Sie sie nach einer Regel für Schalen nach.</translation></message>
<message><source>Cut a solid that is not prismatic</source><translation>Einen nicht prismatischen Körper schneiden</translation></message>
<message><source>Cut at station</source><translation>An Stelle schneiden</translation></message>
<message><source>Cut at z</source><translation>Schnitt bei z</translation></message>
<message><source>Cut it at a station</source><translation>An einer Stelle schneiden</translation></message>
<message><source>Cut the member where the stress is largest</source><translation>Den Stab dort schneiden, wo die Spannung am größten ist</translation></message>
<message><source>Cw by thin-wall theory</source><translation>Cw nach der Theorie dünnwandiger Stäbe</translation></message>
<message><source>Date</source><translation>Datum</translation></message>
<message><source>Date of results</source><translation>Datum der Ergebnisse</translation></message>
<message><source>Dead (example)</source><translation>Ständig</translation></message>
<message><source>Default</source><translation>Standard</translation></message>
<message><source>Deflection</source><translation>Durchbiegung</translation></message>
<message><source>Deflection ux</source><translation>Durchbiegung ux</translation></message>
<message><source>Deflection uy</source><translation>Durchbiegung uy</translation></message>
<message><source>Deformation × {0}</source><translation>Verformung × {0}</translation></message>
<message><source>Deformed</source><translation>Verformt</translation></message>
<message><source>Delete rows</source><translation>Zeilen löschen</translation></message>
<message><source>Density</source><translation>Dichte</translation></message>
<message><source>Depth</source><translation>Höhe</translation></message>
<message><source>Design</source><translation>Bemessung</translation></message>
<message><source>Designs and checks of stress take those for strength</source><translation>Bemessungen und Spannungsnachweise nehmen die der Tragfähigkeit</translation></message>
<message><source>Designs and checks of stress take those for strength, checks of movement the others</source><translation>Bemessungen und Spannungsnachweise nehmen die der Tragfähigkeit, Verformungsnachweise die übrigen</translation></message>
<message><source>Diagram</source><translation>Diagramm</translation></message>
<message><source>Diameter</source><translation>Durchmesser</translation></message>
<message><source>Diaphragm</source><translation>Querschott</translation></message>
<message><source>Diaphragm spacing</source><translation>Schottabstand</translation></message>
<message><source>Diaphragms</source><translation>Querschotte</translation></message>
<message><source>Diaphragms added</source><translation>Hinzugefügte Querschotte</translation></message>
<message><source>Diaphragms besides those of the supports</source><translation>Querschotte außer denen der Lager</translation></message>
<message><source>Dimensions</source><translation>Abmessungen</translation></message>
<message><source>Direction</source><translation>Richtung</translation></message>
<message><source>Displacement</source><translation>Verschiebung</translation></message>
<message><source>Display</source><translation>Anzeige</translation></message>
<message><source>Distance z along the member</source><translation>Abstand z entlang des Stabs</translation></message>
<message><source>Distortion</source><translation>Profilverformung</translation></message>
<message><source>Distortion is left out: between z = {start} and {end} it may add roughly {share} to the peak stress, which then stays below the yield stress.</source><translation>Die Profilverformung ist nicht erfasst: Zwischen z = {start} und {end} kann sie die größte Spannung um etwa {share} erhöhen, die dann unter der Streckgrenze bleibt.</translation></message>
<message><source>Distortion is left out: it raises the peak stress from {first} to {second}, which stays below the yield stress.</source><translation>Die Profilverformung ist nicht erfasst: Sie erhöht die größte Spannung von {first} auf {second}, was unter der Streckgrenze bleibt.</translation></message>
<message><source>Distortion is left out: the walls are too stocky to distort much.</source><translation>Die Profilverformung ist nicht erfasst: Die Wände sind zu gedrungen, um sich stark zu verformen.</translation></message>
<message><source>Distortional</source><translation>Profilverformung</translation></message>
<message><source>Distortional buckling factor</source><translation>Lastfaktor Forminstabilität</translation></message>
<message><source>Distortional displacement</source><translation>Verschiebung aus Profilverformung</translation></message>
<message><source>Distortional factor</source><translation>Faktor der Forminstabilität</translation></message>
<message><source>Distortional normal stress</source><translation>Normalspannung aus Profilverformung</translation></message>
<message><source>Document</source><translation>Dokument</translation></message>
<message><source>Down (−y)</source><translation>Abwärts (−y)</translation></message>
<message><source>Drag the cursor, or use the arrow keys. It snaps to peaks and supports.</source><translation>Ziehen Sie den Cursor oder verwenden Sie die Pfeiltasten. Er rastet an Extremwerten und Lagern ein.</translation></message>
<message><source>Draw the deformed shape</source><translation>Die verformte Gestalt zeichnen</translation></message>
<message><source>Draw the reactions as arrows</source><translation>Die Lagerreaktionen als Pfeile zeichnen</translation></message>
<message><source>Draw the section larger, for a long member</source><translation>Den Querschnitt größer zeichnen, bei einem langen Stab</translation></message>
<message><source>Draw the stresses at the cut</source><translation>Die Spannungen im Schnitt zeichnen</translation></message>
<message><source>Drawing number</source><translation>Zeichnungsnummer</translation></message>
<message><source>Drawing sheet</source><translation>Zeichnungsblatt</translation></message>
<message><source>Drawn as</source><translation>Gezeichnet als</translation></message>
<message><source>Drawn in {unit}, it would be {size}</source><translation>In {unit} gezeichnet wäre es {size}</translation></message>
<message><source>Draws an I, channel, tube, box girder or other usual shape.</source><translation>Zeichnet ein I- oder U-Profil, ein Rohr, einen Kastenträger oder eine andere übliche Form.</translation></message>
<message><source>Draws moments, shear forces or deflections along the member, and the reactions.</source><translation>Zeichnet Momente, Querkräfte oder Durchbiegungen entlang des Stabs und die Lagerreaktionen.</translation></message>
<message><source>Dropped {edge} where it repeats {other}.</source><translation>{edge} wurde verworfen, soweit deckungsgleich mit {other}.</translation></message>
<message><source>Each mark's section, for good</source><translation>Der Querschnitt jeder Position, dauerhaft</translation></message>
<message><source>Edit</source><translation>Bearbeiten</translation></message>
<message><source>Edits a member's loads, supports, cases and combinations in one table.</source><translation>Bearbeitet Lasten, Lager, Lastfälle und Kombinationen eines Stabs in einer Tabelle.</translation></message>
<message><source>Effective section</source><translation>Wirksamer Querschnitt</translation></message>
<message><source>Effective section in compression</source><translation>Wirksamer Querschnitt unter Druck</translation></message>
<message><source>Effective section under +My</source><translation>Wirksamer Querschnitt unter +My</translation></message>
<message><source>Effective section under +Mz</source><translation>Wirksamer Querschnitt unter +Mz</translation></message>
<message><source>Effective section under −My</source><translation>Wirksamer Querschnitt unter −My</translation></message>
<message><source>Effective section under −Mz</source><translation>Wirksamer Querschnitt unter −Mz</translation></message>
<message><source>Effective section's stress</source><translation>Spannung im wirksamen Querschnitt</translation></message>
<message><source>Effective width of flange</source><translation>Mittragende Breite Flansch</translation></message>
<message><source>Effective widths</source><translation>Wirksame Breiten</translation></message>
<message><source>Efficiency</source><translation>Wirkungsgrad</translation></message>
<message><source>Efficiency of the inner flange</source><translation>Wirkungsgrad des Innenflanschs</translation></message>
<message><source>Efficiency of the outer flange</source><translation>Wirkungsgrad des Außenflanschs</translation></message>
<message><source>Elastic</source><translation>Elastisch</translation></message>
<message><source>Elastic critical loads are computed for the member's own supports, braces and load heights. The rules were verified against published worked examples, not against the text of the standards. A member outside what is implemented gets no verdict, and fails.</source><translation>Die idealen Verzweigungslasten werden für die tatsächlichen Lager, Abstützungen und Lastangriffshöhen des Stabs berechnet. Die Regeln wurden an veröffentlichten Rechenbeispielen geprüft, nicht am Wortlaut der Normen. Ein Stab außerhalb des umgesetzten Umfangs erhält kein Nachweisergebnis und gilt als nicht nachgewiesen.</translation></message>
<message><source>Elastic efficiency</source><translation>Elastischer Wirkungsgrad</translation></message>
<message><source>Elastic modulus about x</source><translation>Elast. Widerstandsmoment um x</translation></message>
<message><source>Elastic modulus about y</source><translation>Elast. Widerstandsmoment um y</translation></message>
<message><source>Elastic shear stress</source><translation>Elastische Schubspannung</translation></message>
<message><source>Elastic stress</source><translation>Elastische Spannung</translation></message>
<message><source>Elliptical tube</source><translation>Elliptisches Rohr</translation></message>
<message><source>End</source><translation>Ende</translation></message>
<message><source>End cut</source><translation>Anschnitt am Ende</translation></message>
<message><source>Ends</source><translation>Enden</translation></message>
<message><source>Enlarge the curve</source><translation>Kurve vergrößern</translation></message>
<message><source>Envelope</source><translation>Einhüllende</translation></message>
<message><source>Envelope of all loads</source><translation>Einhüllende aller Lasten</translation></message>
<message><source>Envelope of {0} loadings</source><translation>Einhüllende von {0} Belastungen</translation></message>
<message><source>Envelope of {count} combinations</source><translation>Einhüllende von {count} Kombinationen</translation></message>
<message><source>Envelope of {count} loadings</source><translation>Einhüllende von {count} Belastungen</translation></message>
<message><source>Envelope of {count} service combinations</source><translation>Einhüllende von {count} GZG-Kombinationen</translation></message>
<message><source>Envelope of {name}</source><translation>Einhüllende von {name}</translation></message>
<message><source>Equilibrium is taken on the deformed member, by the linear theory of Vlasov (1961): the first-order axial force, moments and bimoment, Wagner's effect, and the height of loads and reactions act on its slopes and twist. Forces and stresses are in the twisted section's axes, and reactions in fixed ones. Each loading is solved whole.</source><translation>Das Gleichgewicht wird am verformten Stab gebildet, nach der linearen Theorie von Wlassow (1961): Normalkraft, Momente und Wölbbimoment nach Theorie I. Ordnung, der Wagner-Effekt und die Angriffshöhe von Lasten und Lagerreaktionen wirken auf seine Neigungen und seine Verdrehung. Schnittgrößen und Spannungen beziehen sich auf die Achsen des verdrehten Querschnitts, Lagerreaktionen auf feste Achsen. Jede Belastung wird als Ganzes gelöst.</translation></message>
<message><source>Error</source><translation>Fehler</translation></message>
<message><source>Every line left on {layers} is read as a wall. If some are not walls, leave their layers out or delete them from the drawing.</source><translation>Jede verbliebene Linie auf {layers} wird als Wand gelesen. Sind einige keine Wände, lassen Sie deren Layer aus oder löschen Sie sie aus der Zeichnung.</translation></message>
<message><source>Examples</source><translation>Beispiele</translation></message>
<message><source>Export results</source><translation>Ergebnisse exportieren</translation></message>
<message><source>Export results…</source><translation>Ergebnisse exportieren…</translation></message>
<message><source>FAILED</source><translation>NICHT ERFÜLLT</translation></message>
<message><source>FAILED on warnings</source><translation>NICHT ERFÜLLT wegen Warnungen</translation></message>
<message><source>FAILED: buckled</source><translation>NICHT ERFÜLLT: instabil</translation></message>
<message><source>FAILED: opening not covered</source><translation>NICHT ERFÜLLT: Öffnung nicht erfasst</translation></message>
<message><source>FAILED: {0} of {1} checks</source><translation>NICHT ERFÜLLT: {0} von {1} Nachweisen</translation></message>
<message><source>Fabrication</source><translation>Herstellung</translation></message>
<message><source>Factor</source><translation>Faktor</translation></message>
<message><source>Factor on the displacements; 0 is automatic</source><translation>Faktor auf die Verschiebungen; 0 ist automatisch</translation></message>
<message><source>Factor on the section in the 3D view; 0 is automatic</source><translation>Faktor auf den Querschnitt in der 3D-Ansicht; 0 ist automatisch</translation></message>
<message><source>Factored combinations of load cases</source><translation>Kombinationen von Lastfällen mit Beiwerten</translation></message>
<message><source>Factors</source><translation>Faktoren</translation></message>
<message><source>Fail on warnings</source><translation>Bei Warnungen nicht erfüllt</translation></message>
<message><source>Fail while the result has a warning</source><translation>Nicht erfüllt, solange das Ergebnis eine Warnung hat</translation></message>
<message><source>False also while there is no current result</source><translation>Auch falsch, solange es kein aktuelles Ergebnis gibt</translation></message>
<message><source>Family</source><translation>Profilreihe</translation></message>
<message><source>Field</source><translation>Ergebnisgröße</translation></message>
<message><source>Field type</source><translation>Feldtyp</translation></message>
<message><source>Figure</source><translation>Abbildung</translation></message>
<message><source>Figure on page</source><translation>Abbildung auf Blatt</translation></message>
<message><source>File</source><translation>Datei</translation></message>
<message><source>Find a size</source><translation>Profilgröße suchen</translation></message>
<message><source>Find and place diaphragms</source><translation>Querschotte ermitteln und setzen</translation></message>
<message><source>Finds how many diaphragms keep distortion in bounds.</source><translation>Ermittelt, wie viele Querschotte die Profilverformung in Grenzen halten.</translation></message>
<message><source>Finds the elastic and plastic strength of a beam bent in its plane.</source><translation>Ermittelt die elastische und plastische Tragfähigkeit eines in seiner Ebene gekrümmten Trägers.</translation></message>
<message><source>Finds the fewest equally spaced diaphragms that keep the distortional stress below a share of the bending stress. They replace the member's own.</source><translation>Ermittelt die kleinste Zahl gleichmäßig verteilter Querschotte, die die Spannung aus Profilverformung unter einem Anteil der Biegespannung hält. Sie ersetzen die vorhandenen des Stabs.</translation></message>
<message><source>Finds the global, local and distortional buckling loads.</source><translation>Ermittelt die Verzweigungslasten für Knicken, lokales Beulen und Forminstabilität.</translation></message>
<message><source>Finds the lightest size of a family that passes every design and check.</source><translation>Ermittelt die leichteste Größe einer Profilreihe, die jede Bemessung und jeden Nachweis erfüllt.</translation></message>
<message><source>Finds the natural frequencies and modes.</source><translation>Ermittelt die Eigenfrequenzen und Eigenformen.</translation></message>
<message><source>Finds the shear centre and constants of a section, or of a frame's members.</source><translation>Ermittelt Schubmittelpunkt und Querschnittswerte eines Querschnitts oder der Stäbe eines Rahmens.</translation></message>
<message><source>Fingerprint</source><translation>Fingerabdruck</translation></message>
<message><source>First-yield moment</source><translation>Elastisches Grenzmoment</translation></message>
<message><source>First-yield over straight plastic moment</source><translation>Elastisches Grenzmoment zu plastischem Moment des geraden Trägers</translation></message>
<message><source>Fixed</source><translation>Eingespannt</translation></message>
<message><source>Fixed at both ends</source><translation>Beidseitig eingespannt</translation></message>
<message><source>Flange thickness</source><translation>Flanschdicke</translation></message>
<message><source>Flange-induced buckling</source><translation>Flanschinduziertes Stegbeulen</translation></message>
<message><source>Flexibility factor</source><translation>Flexibilitätsfaktor</translation></message>
<message><source>Flexural buckling, major axis</source><translation>Biegeknicken, starke Achse</translation></message>
<message><source>Flexural buckling, minor axis</source><translation>Biegeknicken, schwache Achse</translation></message>
<message><source>Floor beam (example)</source><translation>Deckenträger</translation></message>
<message><source>Floor beam on two spans</source><translation>Deckenträger über zwei Felder</translation></message>
<message><source>Follow the material of the profile's solid, if it has one, until a value is changed here</source><translation>Dem Material des Profilkörpers folgen, falls er eines hat, bis hier ein Wert geändert wird</translation></message>
<message><source>For a doubly symmetric I, the bounds of Massonnet and Save (1963) are given as well: the lower by their eq. 3.1, and the upper by eq. 5.14.</source><translation>Für ein doppeltsymmetrisches I-Profil werden auch die Schranken von Massonnet und Save (1963) angegeben: die untere nach ihrer Gl. 3.1, die obere nach Gl. 5.14.</translation></message>
<message><source>For self-weight and vibration; 0 if it is not known</source><translation>Für Eigengewicht und Schwingung; 0, wenn unbekannt</translation></message>
<message><source>For strength and service. They follow the load cases from then on.</source><translation>Für Tragfähigkeit und Gebrauchstauglichkeit. Sie folgen von da an den Lastfällen.</translation></message>
<message><source>For walls of another thickness, pick their edges in the 3D view (Ctrl+click).</source><translation>Für Wände anderer Dicke deren Kanten in der 3D-Ansicht wählen (Strg+Klick).</translation></message>
<message><source>Force along the member</source><translation>Kraft in Stabrichtung</translation></message>
<message><source>Force along the sketch's x</source><translation>Kraft in x-Richtung der Skizze</translation></message>
<message><source>Force along the sketch's y</source><translation>Kraft in y-Richtung der Skizze</translation></message>
<message><source>Force diagram</source><translation>Schnittgrößenverlauf</translation></message>
<message><source>Forces together on the effective section</source><translation>Schnittgrößen gemeinsam am wirksamen Querschnitt</translation></message>
<message><source>Fork</source><translation>Gabellager</translation></message>
<message><source>Frame</source><translation>Rahmen</translation></message>
<message><source>Free</source><translation>Frei</translation></message>
<message><source>FreeCAD cannot evaluate the expression {formula} of {label}, so it could not be restored after a sweep</source><translation>FreeCAD kann den Ausdruck {formula} von {label} nicht auswerten, daher ließe er sich nach einer Parameterstudie nicht wiederherstellen</translation></message>
<message><source>FreeCAD cannot fuse the {count} parts ({reason}): pick one, or join them first</source><translation>FreeCAD kann die {count} Teile nicht vereinigen ({reason}): Wählen Sie eines oder verbinden Sie sie zuerst</translation></message>
<message><source>FreeCAD cannot measure it</source><translation>FreeCAD kann es nicht messen</translation></message>
<message><source>FreeCAD does not fuse the {count} parts soundly: join them first</source><translation>FreeCAD vereinigt die {count} Teile nicht fehlerfrei: Verbinden Sie sie zuerst</translation></message>
<message><source>FreeCAD does not take this value: {reason}</source><translation>FreeCAD nimmt diesen Wert nicht an: {reason}</translation></message>
<message><source>FreeCAD was not found: name its freecadcmd with --freecad</source><translation>FreeCAD wurde nicht gefunden: Geben Sie sein freecadcmd mit --freecad an</translation></message>
<message><source>Freedoms</source><translation>Freiheitsgrade</translation></message>
<message><source>Frequencies</source><translation>Frequenzen</translation></message>
<message><source>From C to Ceff: x = {x}, y = {y}</source><translation>Von C nach Ceff: x = {x}; y = {y}</translation></message>
<message><source>From end</source><translation>Vom Ende</translation></message>
<message><source>From the centre of curvature to the centroid</source><translation>Vom Krümmungsmittelpunkt zum Schwerpunkt</translation></message>
<message><source>From the centroid to the shear centre, along x</source><translation>Vom Schwerpunkt zum Schubmittelpunkt, in x</translation></message>
<message><source>From the centroid to the shear centre, along y</source><translation>Vom Schwerpunkt zum Schubmittelpunkt, in y</translation></message>
<message><source>From the far end</source><translation>Vom Stabende aus</translation></message>
<message><source>From x</source><translation>Von x</translation></message>
<message><source>From zero to the peak, between two values, or as a share of a limit</source><translation>Von null bis zum Größtwert, zwischen zwei Werten oder als Anteil eines Grenzwerts</translation></message>
<message><source>Fused parts that overlap at {at}: they act as one piece.</source><translation>Teile, die sich bei {at} überlappen, wurden vereinigt: Sie wirken als ein Stück.</translation></message>
<message><source>Fused solids that touch or overlap: they act as one piece.</source><translation>Körper, die sich berühren oder überlappen, wurden vereinigt: Sie wirken als ein Stück.</translation></message>
<message><source>Fx</source><translation>Fx</translation></message>
<message><source>Fy</source><translation>Fy</translation></message>
<message><source>Fz</source><translation>Fz</translation></message>
<message><source>Gap tolerance</source><translation>Lückentoleranz</translation></message>
<message><source>General</source><translation>Allgemein</translation></message>
<message><source>Generate combinations…</source><translation>Kombinationen erzeugen…</translation></message>
<message><source>Global buckling factor</source><translation>Verzweigungslastfaktor global</translation></message>
<message><source>Global factor</source><translation>Globaler Faktor</translation></message>
<message><source>Global modes have a rigid outline, as in Vlasov's theory. They include the axial force, both moments, the bimoment, Wagner's effect, and the height at which loads and reactions act. Loads keep their direction. Shear deformation and the deflection before buckling are left out, and torque counts only through its bimoment.</source><translation>Globale Eigenformen haben eine starre Kontur, wie in der Theorie von Wlassow. Sie berücksichtigen die Normalkraft, beide Momente, das Wölbbimoment, den Wagner-Effekt und die Angriffshöhe von Lasten und Lagerreaktionen. Die Lasten sind richtungstreu. Schubverformung und die Durchbiegung vor dem Ausweichen sind nicht erfasst, und Torsion zählt nur über ihr Wölbbimoment.</translation></message>
<message><source>Global or lateral-distortional factor</source><translation>Faktor global oder für Kippen mit Stegverformung</translation></message>
<message><source>Governed by</source><translation>Maßgebend ist</translation></message>
<message><source>Governing</source><translation>Maßgebend</translation></message>
<message><source>Governing clause</source><translation>Maßgebender Nachweis</translation></message>
<message><source>Governing loading</source><translation>Maßgebende Belastung</translation></message>
<message><source>Grade</source><translation>Stahlsorte</translation></message>
<message><source>Gravity along</source><translation>Schwerkraft in</translation></message>
<message><source>HSS rectangular</source><translation>HSS rechteckig</translation></message>
<message><source>HSS round</source><translation>HSS rund</translation></message>
<message><source>HSS square</source><translation>HSS quadratisch</translation></message>
<message><source>Half wavelength</source><translation>Halbwellenlänge</translation></message>
<message><source>Half-wavelength</source><translation>Halbwellenlänge</translation></message>
<message><source>Half-wavelength {0}</source><translation>Halbwellenlänge {0}</translation></message>
<message><source>Hat</source><translation>Hutprofil</translation></message>
<message><source>Height</source><translation>Höhe</translation></message>
<message><source>Height on paper</source><translation>Höhe auf dem Papier</translation></message>
<message><source>Held</source><translation>Fest</translation></message>
<message><source>Hidden, and not read: {labels}.</source><translation>Ausgeblendet und nicht gelesen: {labels}.</translation></message>
<message><source>Highest section class</source><translation>Höchste Querschnittsklasse</translation></message>
<message><source>Hole {number}</source><translation>Loch {number}</translation></message>
<message><source>Hoop stress</source><translation>Umfangsspannung</translation></message>
<message><source>How far along that it is</source><translation>Wie weit entlang davon es liegt</translation></message>
<message><source>How far the peak stands from the axis; 0 is automatic</source><translation>Wie weit der Größtwert von der Achse absteht; 0 ist automatisch</translation></message>
<message><source>How many bands of colour, up to 20; 0 is smooth</source><translation>Anzahl der Farbstufen, bis 20; 0 ist stufenlos</translation></message>
<message><source>How many modes are found</source><translation>Wie viele Eigenformen ermittelt werden</translation></message>
<message><source>How many pages the sheet has</source><translation>Wie viele Seiten das Blatt hat</translation></message>
<message><source>How much of the arc is drawn</source><translation>Wie viel vom Bogen gezeichnet wird</translation></message>
<message><source>How the file was read</source><translation>Wie die Datei gelesen wurde</translation></message>
<message><source>How the solid is cut at its end</source><translation>Wie der Körper am Ende geschnitten ist</translation></message>
<message><source>How the solid is cut at its start</source><translation>Wie der Körper am Anfang geschnitten ist</translation></message>
<message><source>I</source><translation>I-Profil</translation></message>
<message><source>I section</source><translation>I-Profil</translation></message>
<message><source>I-beam</source><translation>I-Träger</translation></message>
<message><source>I1 = I2: every axis through C is a principal one</source><translation>I1 = I2: Jede Achse durch C ist Hauptachse</translation></message>
<message><source>IPE 300, W14, 600S162</source><translation>IPE 300, W14, 600S162</translation></message>
<message><source>Identifies the last input</source><translation>Kennzeichnet die letzte Eingabe</translation></message>
<message><source>Identifies the solved input</source><translation>Kennzeichnet die berechnete Eingabe</translation></message>
<message><source>Ignored {edge}, which has no length.</source><translation>{edge} hat keine Länge und wurde ignoriert.</translation></message>
<message><source>Ignored {edge}, which is shorter than {tolerance}.</source><translation>{edge} ist kürzer als {tolerance} und wurde ignoriert.</translation></message>
<message><source>Imperfection</source><translation>Imperfektion</translation></message>
<message><source>Import</source><translation>Import</translation></message>
<message><source>Import notes</source><translation>Importhinweise</translation></message>
<message><source>Import notice data</source><translation>Daten der Importmeldungen</translation></message>
<message><source>Import warnings</source><translation>Importwarnungen</translation></message>
<message><source>In the code's symbols, y is the major axis and z the minor axis: they are not the x and y of the section's properties, nor the station z along the member.</source><translation>In den Formelzeichen der Norm ist y die starke und z die schwache Achse: Gemeint sind weder x und y der Querschnittswerte noch die Stelle z entlang des Stabs.</translation></message>
<message><source>Incomplete: the schedule has outgrown these pages. Make its sheet again.</source><translation>Unvollständig: Die Stabliste passt nicht mehr auf diese Seiten. Erstellen Sie ihr Blatt neu.</translation></message>
<message><source>Inertia</source><translation>Massenträgheit</translation></message>
<message><source>Inner radius</source><translation>Innenradius</translation></message>
<message><source>Inner web</source><translation>Innensteg</translation></message>
<message><source>Input</source><translation>Eingabe</translation></message>
<message><source>It has warnings</source><translation>Es gibt Warnungen</translation></message>
<message><source>It is left out of the combinations on purpose</source><translation>Er wird absichtlich nicht kombiniert</translation></message>
<message><source>It is not drawn in the x-y plane: the section's x is the file's ({x}), its y ({y}).</source><translation>Es ist nicht in der x-y-Ebene gezeichnet: Das x des Querschnitts ist in der Datei ({x}), sein y ({y}).</translation></message>
<message><source>It stays on a stretch, and does not run off</source><translation>Sie bleibt auf einer Strecke und läuft nicht darüber hinaus</translation></message>
<message><source>Its case is left out of all combinations on purpose</source><translation>Ihr Lastfall wird absichtlich in keine Kombination aufgenommen</translation></message>
<message><source>Its dimensions are those of a drawing at {scale} times the true size. It is read as drawn: check the profile's size, and scale the drawing if it is wrong.</source><translation>Die Maße sind die einer Zeichnung in {scale}-facher wahrer Größe. Gelesen wird wie gezeichnet: Prüfen Sie die Größe des Profils und skalieren Sie die Zeichnung, wenn sie falsch ist.</translation></message>
<message><source>Its lips or folds buckle before they yield: χd &lt; 1.</source><translation>Seine Lippen oder Kantungen knicken, bevor sie fließen: χd &lt; 1.</translation></message>
<message><source>Its name in the catalogue, if it has one</source><translation>Sein Name im Katalog, falls es einen hat</translation></message>
<message><source>Its own inertia per length</source><translation>Ihr Eigenträgheitsmoment je Länge</translation></message>
<message><source>Its own moment of inertia, about an axis along z</source><translation>Ihr Eigenträgheitsmoment um eine Achse in z-Richtung</translation></message>
<message><source>Its span's supports, by mark</source><translation>Die Lager des Felds, nach Kennung</translation></message>
<message><source>Its station over the member's length</source><translation>Die Stelle, bezogen auf die Stablänge</translation></message>
<message><source>Its supports, loads, diaphragms and masses are named by what they are, until renamed</source><translation>Seine Lager, Lasten, Querschotte und Massen heißen nach dem, was sie sind, bis sie umbenannt werden</translation></message>
<message><source>Its vertex, edge or face, such as Face3</source><translation>Knotenpunkt, Kante oder Fläche davon, etwa Face3</translation></message>
<message><source>J by thin-wall theory</source><translation>J nach der Theorie dünnwandiger Stäbe</translation></message>
<message><source>Joined parts that touch along an edge at {at}: they act as one piece.</source><translation>Teile, die sich bei {at} entlang einer Kante berühren, wurden verbunden: Sie wirken als ein Stück.</translation></message>
<message><source>Joined {first} and {second} where they meet at {at}.</source><translation>{first} und {second} wurden an ihrem Treffpunkt bei {at} verbunden.</translation></message>
<message><source>Keep the section's shape here</source><translation>Hier die Querschnittsform erhalten</translation></message>
<message><source>Kind</source><translation>Art</translation></message>
<message><source>L equal</source><translation>L gleichschenklig</translation></message>
<message><source>L equal (US)</source><translation>L gleichschenklig (US)</translation></message>
<message><source>L unequal</source><translation>L ungleichschenklig</translation></message>
<message><source>L unequal (US)</source><translation>L ungleichschenklig (US)</translation></message>
<message><source>Laid out with</source><translation>Erstellt mit</translation></message>
<message><source>Largest</source><translation>Größtwert</translation></message>
<message><source>Largest axial force</source><translation>Größte Normalkraft</translation></message>
<message><source>Largest bimoment</source><translation>Größtes Wölbbimoment</translation></message>
<message><source>Largest by theory</source><translation>Größtwerte nach Theorie</translation></message>
<message><source>Largest deflection, with twist</source><translation>Größte Durchbiegung, mit Verdrehung</translation></message>
<message><source>Largest moment Mx</source><translation>Größtes Moment Mx</translation></message>
<message><source>Largest moment My</source><translation>Größtes Moment My</translation></message>
<message><source>Largest normal stress</source><translation>Größte Normalspannung</translation></message>
<message><source>Largest reaction {symbol}</source><translation>Größte Lagerreaktion {symbol}</translation></message>
<message><source>Largest shear force Vx</source><translation>Größte Querkraft Vx</translation></message>
<message><source>Largest shear force Vy</source><translation>Größte Querkraft Vy</translation></message>
<message><source>Largest shear stress</source><translation>Größte Schubspannung</translation></message>
<message><source>Largest torque</source><translation>Größtes Torsionsmoment</translation></message>
<message><source>Largest twist</source><translation>Größte Verdrehung</translation></message>
<message><source>Largest twist by each theory, in radians</source><translation>Größte Verdrehung nach jeder Theorie, im Bogenmaß</translation></message>
<message><source>Largest uplift Fy</source><translation>Größte abhebende Kraft Fy</translation></message>
<message><source>Largest von Mises stress</source><translation>Größte Vergleichsspannung</translation></message>
<message><source>Largest warping stress</source><translation>Größte Wölbspannung</translation></message>
<message><source>Lateral-distortional buckling</source><translation>Biegedrillknicken mit Stegverformung</translation></message>
<message><source>Lateral-torsional buckling</source><translation>Biegedrillknicken</translation></message>
<message><source>Lateral-torsional buckling takes the general case: the method for rolled sections is for an I alone.</source><translation>Für Biegedrillknicken gilt der allgemeine Fall: Das Verfahren für Walzprofile gilt nur für I-Profile.</translation></message>
<message><source>Lateral-torsional method</source><translation>Verfahren für Biegedrillknicken</translation></message>
<message><source>Lattice walls are taken as solid sheets: check their bars for buckling.</source><translation>Fachwerkwände gelten als Vollbleche: Weisen Sie ihre Stäbe auf Knicken nach.</translation></message>
<message><source>Layers</source><translation>Layer</translation></message>
<message><source>Lays out a TechDraw page with the section, its tables and its diagrams.</source><translation>Erstellt ein TechDraw-Blatt mit dem Querschnitt, seinen Tabellen und Diagrammen.</translation></message>
<message><source>Least</source><translation>Minimum</translation></message>
<message><source>Least reaction</source><translation>Kleinste Lagerreaktion</translation></message>
<message><source>Least reaction forces</source><translation>Kleinste Lagerkräfte</translation></message>
<message><source>Least reaction moments</source><translation>Kleinste Lagermomente</translation></message>
<message><source>Leave the twist free</source><translation>Verdrehung freigeben</translation></message>
<message><source>Left out</source><translation>Nicht erfasst</translation></message>
<message><source>Left out, as it cannot be read: {entities}. If that is material, explode or redraw it.</source><translation>Ausgelassen, da nicht lesbar: {entities}. Ist das Material, lösen Sie es auf oder zeichnen Sie es neu.</translation></message>
<message><source>Left out: {0}</source><translation>Nicht erfasst: {0}</translation></message>
<message><source>Left out: {things}.</source><translation>Ausgelassen: {things}.</translation></message>
<message><source>Length</source><translation>Länge</translation></message>
<message><source>Length along the normal of the profile</source><translation>Länge entlang der Normalen des Profils</translation></message>
<message><source>Length from solid</source><translation>Länge vom Körper</translation></message>
<message><source>Length of the solid</source><translation>Länge des Körpers</translation></message>
<message><source>Length of the solid; 0 for a flat source</source><translation>Länge des Körpers; 0 bei ebener Quelle</translation></message>
<message><source>Length taken</source><translation>Angesetzte Länge</translation></message>
<message><source>Lets the add-on recognise the object</source><translation>Lässt die Erweiterung das Objekt erkennen</translation></message>
<message><source>Library name</source><translation>Bibliotheksname</translation></message>
<message><source>Lies on</source><translation>Liegt auf</translation></message>
<message><source>Lightest section</source><translation>Leichtestes Profil</translation></message>
<message><source>Lightest section…</source><translation>Leichtestes Profil…</translation></message>
<message><source>Lightest that passes</source><translation>Leichtestes ausreichendes Profil</translation></message>
<message><source>Limit</source><translation>Grenzwert</translation></message>
<message><source>Limit moment</source><translation>Traglastmoment</translation></message>
<message><source>Limit moment (lower bound)</source><translation>Traglastmoment (untere Schranke)</translation></message>
<message><source>Limits of use</source><translation>Anwendungsgrenzen</translation></message>
<message><source>Line inertia</source><translation>Linienträgheit</translation></message>
<message><source>Line load</source><translation>Linienlast</translation></message>
<message><source>Line mass</source><translation>Linienmasse</translation></message>
<message><source>Line mass end</source><translation>Linienmasse am Ende</translation></message>
<message><source>Line support</source><translation>Linienlager</translation></message>
<message><source>Line support, in total</source><translation>Linienlager, insgesamt</translation></message>
<message><source>Line torque</source><translation>Streckentorsionsmoment</translation></message>
<message><source>Line torque end</source><translation>Streckentorsionsmoment am Ende</translation></message>
<message><source>Lip</source><translation>Lippe</translation></message>
<message><source>Lip angle</source><translation>Lippenwinkel</translation></message>
<message><source>Lipped C</source><translation>C mit Lippen</translation></message>
<message><source>Lipped Z</source><translation>Z mit Lippen</translation></message>
<message><source>Lipped channel</source><translation>C-Profil mit Lippen</translation></message>
<message><source>Live (example)</source><translation>Nutzlast</translation></message>
<message><source>Load</source><translation>Last</translation></message>
<message><source>Load along the member</source><translation>Last in Stabrichtung</translation></message>
<message><source>Load along the member where it ends</source><translation>Last in Stabrichtung an ihrem Ende</translation></message>
<message><source>Load along the sketch's x</source><translation>Last in x-Richtung der Skizze</translation></message>
<message><source>Load along the sketch's y</source><translation>Last in y-Richtung der Skizze</translation></message>
<message><source>Load along x where it ends</source><translation>Last in x an ihrem Ende</translation></message>
<message><source>Load along y where it ends</source><translation>Last in y an ihrem Ende</translation></message>
<message><source>Load case</source><translation>Lastfall</translation></message>
<message><source>Load cases</source><translation>Lastfälle</translation></message>
<message><source>Load combination</source><translation>Lastkombination</translation></message>
<message><source>Load eccentricity</source><translation>Lastausmitte</translation></message>
<message><source>Load factor</source><translation>Lastfaktor</translation></message>
<message><source>Load factor {0}</source><translation>Lastfaktor {0}</translation></message>
<message><source>Load type</source><translation>Lastart</translation></message>
<message><source>Loading</source><translation>Belastung</translation></message>
<message><source>Loading and place</source><translation>Belastung und Ort</translation></message>
<message><source>Loading shown</source><translation>Gezeigte Belastung</translation></message>
<message><source>Loading: {0}</source><translation>Belastung: {0}</translation></message>
<message><source>Loadings</source><translation>Belastungen</translation></message>
<message><source>Loadings of {0}</source><translation>Belastungen von {0}</translation></message>
<message><source>Loads</source><translation>Lasten</translation></message>
<message><source>Loads are drawn without factors</source><translation>Lasten sind ohne Beiwerte gezeichnet</translation></message>
<message><source>Loads as mass</source><translation>Lasten als Masse</translation></message>
<message><source>Loads at the highest stress: {0}</source><translation>Lasten bei der höchsten Spannung: {0}</translation></message>
<message><source>Local and distortional buckling are not checked: {reason}. Check the walls separately.</source><translation>Lokales Beulen und Forminstabilität werden nicht geprüft: {reason}. Weisen Sie die Wände gesondert nach.</translation></message>
<message><source>Local and distortional factors come from finite strips: the signature curve of the most compressed section, under forces that are constant over one half-wave between hinged ends. A minimum with little strain energy in warping is local.</source><translation>Die Faktoren für lokales Beulen und Forminstabilität stammen aus finiten Streifen: aus der Signaturkurve des am stärksten gedrückten Querschnitts, unter Schnittgrößen, die über eine Halbwelle zwischen gelenkigen Enden konstant sind. Ein Minimum mit wenig Formänderungsenergie aus Verwölbung ist lokal.</translation></message>
<message><source>Local and distortional values are those of the unpierced walls: the openings may lower them. Use tested values, or a shell model with the openings.</source><translation>Die Werte für lokales Beulen und Forminstabilität sind die der ungelochten Wände: Die Öffnungen können sie verringern. Verwenden Sie Versuchswerte oder ein Schalenmodell mit den Öffnungen.</translation></message>
<message><source>Local buckling factor</source><translation>Beullastfaktor lokal</translation></message>
<message><source>Local factor</source><translation>Lokaler Faktor</translation></message>
<message><source>Lowest frequency</source><translation>Niedrigste Frequenz</translation></message>
<message><source>Lowest frequency, unloaded</source><translation>Niedrigste Frequenz, unbelastet</translation></message>
<message><source>M1 and M2 are about the principal axes.</source><translation>M1 und M2 drehen um die Hauptachsen.</translation></message>
<message><source>Ma1o and Ma2o are by F3.2 with Mne = My.</source><translation>Ma1o und Ma2o folgen aus F3.2 mit Mne = My.</translation></message>
<message><source>Ma1t and Ma2t yield the fibre in tension. The compressed side is checked without the relief that tension gives it.</source><translation>Ma1t und Ma2t bringen die Zugfaser zum Fließen. Die Druckseite wird ohne die Entlastung durch den Zug nachgewiesen.</translation></message>
<message><source>Made from</source><translation>Erstellt aus</translation></message>
<message><source>Magnification</source><translation>Überhöhung</translation></message>
<message><source>Major bending: distortional buckling</source><translation>Biegung, starke Achse: Forminstabilität</translation></message>
<message><source>Major bending: local buckling</source><translation>Biegung, starke Achse: lokales Beulen</translation></message>
<message><source>Major bending: yielding and lateral-torsional buckling</source><translation>Biegung, starke Achse: Fließen und Biegedrillknicken</translation></message>
<message><source>Major radius of gyration</source><translation>Größter Trägheitsradius</translation></message>
<message><source>Major second moment</source><translation>Größtes Hauptträgheitsmoment</translation></message>
<message><source>Make a ThinWall profile first.</source><translation>Erstellen Sie zuerst ein ThinWall-Profil.</translation></message>
<message><source>Make a colour map first.</source><translation>Erstellen Sie zuerst eine Farbdarstellung.</translation></message>
<message><source>Makes a beam of a profile or a solid, with spans and a material.</source><translation>Macht aus einem Profil oder Körper einen Träger mit Feldern und Material.</translation></message>
<message><source>Makes a live spreadsheet of all results.</source><translation>Erstellt eine mitlaufende Kalkulationstabelle aller Ergebnisse.</translation></message>
<message><source>Marks</source><translation>Markierungen</translation></message>
<message><source>Marks given</source><translation>Vergebene Positionen</translation></message>
<message><source>Marks the centroid, shear centres and axes on a TechDraw view.</source><translation>Markiert Schwerpunkt, Schubmittelpunkte und Achsen in einer TechDraw-Ansicht.</translation></message>
<message><source>Mass</source><translation>Masse</translation></message>
<message><source>Mass at the end</source><translation>Masse am Ende</translation></message>
<message><source>Mass in steel</source><translation>Masse in Stahl</translation></message>
<message><source>Mass material</source><translation>Material der Masse</translation></message>
<message><source>Mass of all members</source><translation>Masse aller Stäbe</translation></message>
<message><source>Mass of the solid as it is built</source><translation>Masse des Körpers, wie er gebaut wird</translation></message>
<message><source>Mass type</source><translation>Massenart</translation></message>
<message><source>Masses</source><translation>Massen</translation></message>
<message><source>Masses are those of steel where the solid has no material with a density: {count} of {members} members.</source><translation>Die Massen gelten für Stahl, wo der Körper kein Material mit Dichte hat: {count} von {members} Stäben.</translation></message>
<message><source>Massonnet and Save: lower bound</source><translation>Massonnet und Save: untere Schranke</translation></message>
<message><source>Massonnet and Save: upper bound</source><translation>Massonnet und Save: obere Schranke</translation></message>
<message><source>Material</source><translation>Material</translation></message>
<message><source>Material from solid</source><translation>Material vom Körper</translation></message>
<message><source>Material source</source><translation>Materialquelle</translation></message>
<message><source>Mcr of the lowest global mode</source><translation>Mcr der niedrigsten globalen Eigenform</translation></message>
<message><source>Mcre is for the member's own supports and a uniform moment.</source><translation>Mcre gilt für die tatsächlichen Lager des Stabs und ein konstantes Moment.</translation></message>
<message><source>Mcre is for the member's own supports, moment diagram and heights of loads.</source><translation>Mcre gilt für die tatsächlichen Lager, den Momentenverlauf und die Lastangriffshöhen des Stabs.</translation></message>
<message><source>Measure back from the end, and so move with it</source><translation>Vom Ende zurück messen und sich so mit ihm bewegen</translation></message>
<message><source>Member</source><translation>Stab</translation></message>
<message><source>Member count</source><translation>Stabanzahl</translation></message>
<message><source>Member diagrams</source><translation>Verläufe am Stab</translation></message>
<message><source>Member schedule</source><translation>Stabliste</translation></message>
<message><source>Members</source><translation>Stäbe</translation></message>
<message><source>Members: {0}</source><translation>Stäbe: {0}</translation></message>
<message><source>Method</source><translation>Verfahren</translation></message>
<message><source>Middle of bottom flange</source><translation>Mitte Unterflansch</translation></message>
<message><source>Middle of top flange</source><translation>Mitte Oberflansch</translation></message>
<message><source>Midlines of the walls</source><translation>Mittellinien der Wände</translation></message>
<message><source>Minor bending: distortional buckling</source><translation>Biegung, schwache Achse: Forminstabilität</translation></message>
<message><source>Minor bending: local buckling</source><translation>Biegung, schwache Achse: lokales Beulen</translation></message>
<message><source>Minor bending: yielding and lateral-torsional buckling</source><translation>Biegung, schwache Achse: Fließen und Biegedrillknicken</translation></message>
<message><source>Minor radius of gyration</source><translation>Kleinster Trägheitsradius</translation></message>
<message><source>Minor second moment</source><translation>Kleinstes Hauptträgheitsmoment</translation></message>
<message><source>Mirror image</source><translation>Spiegelbild</translation></message>
<message><source>Mode</source><translation>Eigenform</translation></message>
<message><source>Mode factors</source><translation>Faktoren der Eigenformen</translation></message>
<message><source>Mode names</source><translation>Namen der Eigenformen</translation></message>
<message><source>Modes</source><translation>Eigenformen</translation></message>
<message><source>Moment</source><translation>Moment</translation></message>
<message><source>Moment about x, right-handed</source><translation>Moment um x, rechtsdrehend</translation></message>
<message><source>Moment about y, right-handed</source><translation>Moment um y, rechtsdrehend</translation></message>
<message><source>Monosymmetry under Mx alone</source><translation>Querschnittsstrecke unter Mx allein</translation></message>
<message><source>Monosymmetry under My alone</source><translation>Querschnittsstrecke unter My allein</translation></message>
<message><source>Most</source><translation>Maximum</translation></message>
<message><source>Most reaction</source><translation>Größte Lagerreaktion</translation></message>
<message><source>Most reaction forces</source><translation>Größte Lagerkräfte</translation></message>
<message><source>Most reaction moments</source><translation>Größte Lagermomente</translation></message>
<message><source>Move the cursor over the colours to read a value.</source><translation>Bewegen Sie den Mauszeiger über die Farben, um einen Wert abzulesen.</translation></message>
<message><source>Movement along the member</source><translation>Verschiebung in Stabrichtung</translation></message>
<message><source>Movement along x</source><translation>Verschiebung x</translation></message>
<message><source>Movement along y</source><translation>Verschiebung y</translation></message>
<message><source>Movement along z</source><translation>Verschiebung z</translation></message>
<message><source>Multiple of the member's weight</source><translation>Vielfaches des Stabgewichts</translation></message>
<message><source>Mx</source><translation>Mx</translation></message>
<message><source>My</source><translation>My</translation></message>
<message><source>Name</source><translation>Name</translation></message>
<message><source>Name the warnings above the title</source><translation>Die Warnungen über dem Titel nennen</translation></message>
<message><source>Name warnings</source><translation>Warnungen nennen</translation></message>
<message><source>Natural frequencies</source><translation>Eigenfrequenzen</translation></message>
<message><source>Ncr of the lowest global mode</source><translation>Ncr der niedrigsten globalen Eigenform</translation></message>
<message><source>Near a point force without a bearing length, a built-in end or a diaphragm, stresses are singular. The peak leaves the singular part out, and it is listed apart. Such details need a check of their own. Walls and diaphragms are not checked for buckling.</source><translation>Nahe einer Einzelkraft ohne Lasteinleitungslänge, einer Einspannung oder einem Querschott sind die Spannungen singulär. Der Größtwert lässt den singulären Anteil aus, der gesondert aufgeführt wird. Solche Details brauchen einen eigenen Nachweis. Wände und Querschotte werden nicht auf Beulen geprüft.</translation></message>
<message><source>Net section at</source><translation>Nettoquerschnitt bei</translation></message>
<message><source>Net section, elastic</source><translation>Nettoquerschnitt, elastisch</translation></message>
<message><source>Net section, fracture</source><translation>Nettoquerschnitt, Bruch</translation></message>
<message><source>Neutral radius</source><translation>Radius der Nulllinie</translation></message>
<message><source>No checks: no result is compared with a limit</source><translation>Keine Nachweise: Kein Ergebnis wird mit einem Grenzwert verglichen</translation></message>
<message><source>No design code is applied, except in a chapter on a design. Elsewhere the only partial factors are those in the load combinations and limits that the input gives. Connections, welds, fatigue and the bearing of loads on the walls are not checked.</source><translation>Außer in einem Kapitel über eine Bemessung wird keine Norm angewendet. Sonst sind die einzigen Teilsicherheitsbeiwerte die in den eingegebenen Lastkombinationen und Grenzwerten. Anschlüsse, Schweißnähte, Ermüdung und die Lasteinleitung in die Wände werden nicht nachgewiesen.</translation></message>
<message><source>No limit set</source><translation>Kein Grenzwert gesetzt</translation></message>
<message><source>No lip or stiffener buckles under this action, so there is no distortional value.</source><translation>Unter dieser Beanspruchung knickt keine Lippe oder Steife, daher gibt es keinen Wert für Forminstabilität.</translation></message>
<message><source>No load factors were applied: under {names}, the loads are taken as design loads as they stand. A load combination gives them factors.</source><translation>Es wurden keine Lastbeiwerte angesetzt: Unter {names} gelten die Lasten unverändert als Bemessungslasten. Eine Lastkombination gibt ihnen Beiwerte.</translation></message>
<message><source>No result</source><translation>Kein Ergebnis</translation></message>
<message><source>No result by {theory}: {reason}.</source><translation>Kein Ergebnis nach {theory}: {reason}.</translation></message>
<message><source>No results: {0}</source><translation>Keine Ergebnisse: {0}</translation></message>
<message><source>No such size</source><translation>Größe nicht vorhanden</translation></message>
<message><source>No verdict</source><translation>Nachweis nicht geführt</translation></message>
<message><source>No wall can buckle under this action.</source><translation>Unter dieser Beanspruchung kann keine Wand beulen.</translation></message>
<message><source>No warnings.</source><translation>Keine Warnungen.</translation></message>
<message><source>Normal and shear stress together</source><translation>Normal- und Schubspannung gemeinsam</translation></message>
<message><source>Normal forces with shear and torsion</source><translation>N und M mit Querkraft und Torsion</translation></message>
<message><source>Normal stress</source><translation>Normalspannung</translation></message>
<message><source>Not checked</source><translation>Nicht nachgewiesen</translation></message>
<message><source>Not shown: {labels}</source><translation>Nicht gezeigt: {labels}</translation></message>
<message><source>Not to scale; x points right and y up. Blue: centroid. Crossed: shear centre.</source><translation>Nicht maßstäblich; x zeigt nach rechts, y nach oben. Blau: Schwerpunkt. Gekreuzt: Schubmittelpunkt.</translation></message>
<message><source>Notch {number}</source><translation>Ausschnitt {number}</translation></message>
<message><source>Notes</source><translation>Hinweise</translation></message>
<message><source>Nothing in it is visible, so its hidden objects are read.</source><translation>Nichts darin ist sichtbar, daher werden die ausgeblendeten Objekte gelesen.</translation></message>
<message><source>Notice data</source><translation>Meldungsdaten</translation></message>
<message><source>Number</source><translation>Nummer</translation></message>
<message><source>Number of closed cells</source><translation>Anzahl geschlossener Zellen</translation></message>
<message><source>Number of different sections</source><translation>Anzahl verschiedener Querschnitte</translation></message>
<message><source>Number of members</source><translation>Anzahl der Stäbe</translation></message>
<message><source>Number of modes</source><translation>Anzahl der Eigenformen</translation></message>
<message><source>OK gives the profile this size. Every lighter one fails:</source><translation>OK gibt dem Profil diese Größe. Keine leichtere reicht aus:</translation></message>
<message><source>Objects without a result: {0}.</source><translation>Objekte ohne Ergebnis: {0}.</translation></message>
<message><source>Of a tapered flange: half way from the web's face to the tip</source><translation>Bei geneigtem Flansch: mittig zwischen Stegfläche und Flanschrand</translation></message>
<message><source>Of each flange from outside in, in mm</source><translation>Je Flansch von außen nach innen, in mm</translation></message>
<message><source>Of each support in N: x, y, z</source><translation>Je Lager in N: x, y, z</translation></message>
<message><source>Of each support in N·mm: x, y, z</source><translation>Je Lager in N·mm: x, y, z</translation></message>
<message><source>Of each support in N·mm²</source><translation>Je Lager in N·mm²</translation></message>
<message><source>Of gravity, in the sketch's axes</source><translation>Der Schwerkraft, in den Achsen der Skizze</translation></message>
<message><source>Of the flange's inner face, as a ratio such as 0.14</source><translation>Der Flanschinnenseite, als Verhältnis wie 0,14</translation></message>
<message><source>Of the solvers that were used</source><translation>Der verwendeten Löser</translation></message>
<message><source>Offset x</source><translation>Versatz x</translation></message>
<message><source>Offset y</source><translation>Versatz y</translation></message>
<message><source>Only part {part} of the file's {count} is read.</source><translation>Von den {count} Teilen der Datei wird nur Teil {part} gelesen.</translation></message>
<message><source>Only part {part} of {count} separate parts is analysed.</source><translation>Von {count} getrennten Teilen wird nur Teil {part} berechnet.</translation></message>
<message><source>Only the member's own mass vibrates: a load that is a weight counts once it is added as a mass.</source><translation>Nur die Eigenmasse des Stabs schwingt: Eine Last, die ein Gewicht ist, zählt erst, wenn sie als Masse hinzugefügt wird.</translation></message>
<message><source>Only {0}</source><translation>Nur {0}</translation></message>
<message><source>Open a document with a ThinWall profile first.</source><translation>Öffnen Sie zuerst ein Dokument mit einem ThinWall-Profil.</translation></message>
<message><source>Open lines on the profile's own layer are not read as walls. If they are material, draw them as closed outlines.</source><translation>Offene Linien auf dem Layer des Profils werden nicht als Wände gelesen. Sind sie Material, zeichnen Sie sie als geschlossene Konturen.</translation></message>
<message><source>Open section</source><translation>Offener Querschnitt</translation></message>
<message><source>Opening</source><translation>Öffnung</translation></message>
<message><source>Openings</source><translation>Öffnungen</translation></message>
<message><source>Openings found: {count}. The section's constants are those without them. The largest, {name}, removes {area} at z = {z}.</source><translation>Gefundene Öffnungen: {count}. Die Querschnittswerte gelten ohne sie. Die größte, {name}, entfernt {area} bei z = {z}.</translation></message>
<message><source>Opens an example.</source><translation>Öffnet ein Beispiel.</translation></message>
<message><source>Options: all default</source><translation>Optionen: alle Standard</translation></message>
<message><source>Options: {0} changed</source><translation>Optionen: {0} geändert</translation></message>
<message><source>Order</source><translation>Ordnung</translation></message>
<message><source>Order used</source><translation>Verwendete Ordnung</translation></message>
<message><source>Origin</source><translation>Herkunft</translation></message>
<message><source>Outer radius</source><translation>Außenradius</translation></message>
<message><source>Outer web</source><translation>Außensteg</translation></message>
<message><source>Outline</source><translation>Kontur</translation></message>
<message><source>Outlines that overlap on {layers} are read as one piece. If one is a symbol or a cut, delete or trim it; if both are material, hatch them.</source><translation>Konturen, die sich auf {layers} überlappen, werden als ein Stück gelesen. Ist eine ein Symbol oder ein Ausschnitt, löschen oder stutzen Sie sie; sind beide Material, schraffieren Sie sie.</translation></message>
<message><source>Overall</source><translation>Über alles</translation></message>
<message><source>Overhang</source><translation>Auskragung</translation></message>
<message><source>Own inertia</source><translation>Eigenträgheit</translation></message>
<message><source>Own values</source><translation>Eigene Werte</translation></message>
<message><source>P is the member's largest compression.</source><translation>P ist die größte Druckkraft des Stabs.</translation></message>
<message><source>P is the member's largest compression. For an angle, M2 includes P·L/1000, amplified {growth} times.</source><translation>P ist die größte Druckkraft des Stabs. Bei einem Winkel enthält M2 den Anteil P·L/1000, {growth}-fach vergrößert.</translation></message>
<message><source>Page {0} of {1}</source><translation>Seite {0} von {1}</translation></message>
<message><source>Page {0} of {1} · members: {2} · sections: {3} · mass: {4}</source><translation>Seite {0} von {1} · Stäbe: {2} · Querschnitte: {3} · Masse: {4}</translation></message>
<message><source>Paints stresses or displacements on the member.</source><translation>Stellt Spannungen oder Verschiebungen farbig auf dem Stab dar.</translation></message>
<message><source>Part</source><translation>Teil</translation></message>
<message><source>Passed</source><translation>Erfüllt</translation></message>
<message><source>Passed over</source><translation>Übergangen</translation></message>
<message><source>Passed over as no members: {solids}.</source><translation>Übergangen, da keine Stäbe: {solids}.</translation></message>
<message><source>Passed over: {0}</source><translation>Übergangen: {0}</translation></message>
<message><source>Passed with remarks</source><translation>Erfüllt mit Anmerkungen</translation></message>
<message><source>Past the limit of {symbols}, so the factors are those of a rational analysis, A1.2(c). {count}</source><translation>Die Grenze für {symbols} ist überschritten, daher gelten die Beiwerte einer ingenieurmäßigen Untersuchung, A1.2(c). {count}</translation></message>
<message><source>Paste</source><translation>Einfügen</translation></message>
<message><source>Pcre is for the member's own supports and its axial force alone.</source><translation>Pcre gilt für die tatsächlichen Lager des Stabs und seine Normalkraft allein.</translation></message>
<message><source>Peak</source><translation>Größtwert</translation></message>
<message><source>Peak and shape under {0}</source><translation>Größtwert und Verformung unter {0}</translation></message>
<message><source>Peak at z = {0}</source><translation>Größtwert bei z = {0}</translation></message>
<message><source>Peak loading</source><translation>Belastung des Größtwerts</translation></message>
<message><source>Peak loadings</source><translation>Belastungen der Größtwerte</translation></message>
<message><source>Peak opening</source><translation>Öffnung des Größtwerts</translation></message>
<message><source>Peak position</source><translation>Ort des Größtwerts</translation></message>
<message><source>Peak station</source><translation>Stelle des Größtwerts</translation></message>
<message><source>Peak stress at</source><translation>Größte Spannung bei</translation></message>
<message><source>Peak under {0}</source><translation>Größtwert unter {0}</translation></message>
<message><source>Peak values</source><translation>Größtwerte</translation></message>
<message><source>Peak values of each loading, the largest in bold</source><translation>Größtwerte jeder Belastung, der größte fett</translation></message>
<message><source>Peak {0}</source><translation>Größtwert {0}</translation></message>
<message><source>Peak {value} at x, y, z = {place}</source><translation>Größtwert {value} bei x, y, z = {place}</translation></message>
<message><source>Peaks are sought over the whole member, the walls' faces included. Diagrams over the section show the midline, so their values can be lower. The deflections ux and uy are those of the shear centre. “Deflection” is the largest movement of any point across the member, and “displacement” includes the movement along it.</source><translation>Größtwerte werden über den ganzen Stab gesucht, einschließlich der Wandoberflächen. Diagramme über den Querschnitt zeigen die Mittellinie, ihre Werte können daher niedriger sein. Die Durchbiegungen ux und uy sind die des Schubmittelpunkts. „Durchbiegung“ ist die größte Bewegung eines Punkts quer zum Stab, und „Verschiebung“ schließt die Bewegung in Stabrichtung ein.</translation></message>
<message><source>Pick one of the outline's {count} unconnected parts: {parts}</source><translation>Wählen Sie eines der {count} unverbundenen Teile der Kontur: {parts}</translation></message>
<message><source>Picked</source><translation>Gewählt</translation></message>
<message><source>Picked element</source><translation>Gewähltes Element</translation></message>
<message><source>Picked geometry</source><translation>Gewählte Geometrie</translation></message>
<message><source>Picked share</source><translation>Gewählter Anteil</translation></message>
<message><source>Picked state</source><translation>Zustand der Auswahl</translation></message>
<message><source>Picked walls</source><translation>Gewählte Wände</translation></message>
<message><source>Place</source><translation>Ort</translation></message>
<message><source>Placed by</source><translation>Platziert nach</translation></message>
<message><source>Places a table, diagram or colour map on a TechDraw page, or edits the selected one.</source><translation>Setzt eine Tabelle, ein Diagramm oder eine Farbdarstellung auf ein TechDraw-Blatt oder bearbeitet die ausgewählte Abbildung.</translation></message>
<message><source>Plastic efficiency</source><translation>Plastischer Wirkungsgrad</translation></message>
<message><source>Plastic interaction of the real shape</source><translation>Plastische Interaktion der wirklichen Form</translation></message>
<message><source>Plastic interaction with the bimoment</source><translation>Plastische Interaktion mit dem Wölbbimoment</translation></message>
<message><source>Plastic limit</source><translation>Plastischer Grenzzustand</translation></message>
<message><source>Plastic modulus about x</source><translation>Plast. Widerstandsmoment um x</translation></message>
<message><source>Plastic modulus about y</source><translation>Plast. Widerstandsmoment um y</translation></message>
<message><source>Plastic moment if straight</source><translation>Plastisches Moment des geraden Trägers</translation></message>
<message><source>Plate model</source><translation>Blechmodell</translation></message>
<message><source>Plate model: shear centre x</source><translation>Blechmodell: Schubmittelpunkt x</translation></message>
<message><source>Plate model: shear centre y</source><translation>Blechmodell: Schubmittelpunkt y</translation></message>
<message><source>Plate shear centre</source><translation>Schubmittelpunkt des Blechmodells</translation></message>
<message><source>Plate torsion constant</source><translation>Torsionsträgheitsmoment des Blechmodells</translation></message>
<message><source>Plate warping constant</source><translation>Wölbwiderstand des Blechmodells</translation></message>
<message><source>Plot efficiency against radius</source><translation>Wirkungsgradkurve zeigen</translation></message>
<message><source>Plots ω or shear flow over a profile, or stresses over a cut through a member.</source><translation>Trägt ω oder den Schubfluss über einem Profil auf, oder Spannungen über einem Schnitt durch einen Stab.</translation></message>
<message><source>Point load</source><translation>Einzellast</translation></message>
<message><source>Point mass</source><translation>Punktmasse</translation></message>
<message><source>Point torque</source><translation>Einzeltorsionsmoment</translation></message>
<message><source>Poisson ratio</source><translation>Querdehnzahl</translation></message>
<message><source>Poisson's ratio</source><translation>Querdehnzahl</translation></message>
<message><source>Poisson's ratio ν</source><translation>Querdehnzahl ν</translation></message>
<message><source>Polar radius</source><translation>Polarer Trägheitsradius</translation></message>
<message><source>Position</source><translation>Position</translation></message>
<message><source>Positive against the section's y. "2 to 5" varies along a line load</source><translation>Positiv entgegen dem y des Querschnitts. „2 bis 5“ ergibt eine veränderliche Linienlast</translation></message>
<message><source>Positive along the axis. "2 to 5" varies along a line load</source><translation>Positiv in Achsrichtung. „2 bis 5“ ergibt eine veränderliche Linienlast</translation></message>
<message><source>Positive closes the arc; 0 is at first yield</source><translation>Positiv schließt den Bogen; 0 heißt bei Fließbeginn</translation></message>
<message><source>Probe</source><translation>Wert abfragen</translation></message>
<message><source>Product moment</source><translation>Deviationsmoment</translation></message>
<message><source>Profile</source><translation>Profil</translation></message>
<message><source>Profile from file</source><translation>Profil aus Datei</translation></message>
<message><source>Profile from file…</source><translation>Profil aus Datei…</translation></message>
<message><source>Profile of {0}</source><translation>Profil von {0}</translation></message>
<message><source>Profiles</source><translation>Profile</translation></message>
<message><source>Program</source><translation>Programm</translation></message>
<message><source>Properties</source><translation>Kennwerte</translation></message>
<message><source>Propped cantilever</source><translation>Eingespannt und gelenkig</translation></message>
<message><source>Purpose</source><translation>Zweck</translation></message>
<message><source>Quantity</source><translation>Größe</translation></message>
<message><source>Qx</source><translation>Qx</translation></message>
<message><source>Qx at the end</source><translation>Qx am Ende</translation></message>
<message><source>Qx end</source><translation>Qx Ende</translation></message>
<message><source>Qy</source><translation>Qy</translation></message>
<message><source>Qy at the end</source><translation>Qy am Ende</translation></message>
<message><source>Qy end</source><translation>Qy Ende</translation></message>
<message><source>Qz</source><translation>Qz</translation></message>
<message><source>Qz at the end</source><translation>Qz am Ende</translation></message>
<message><source>Qz end</source><translation>Qz Ende</translation></message>
<message><source>Radius</source><translation>Radius</translation></message>
<message><source>Range without the singular zones</source><translation>Bereich ohne die singulären Zonen</translation></message>
<message><source>Reaction</source><translation>Lagerreaktion</translation></message>
<message><source>Reaction bimoments</source><translation>Lagerbimomente</translation></message>
<message><source>Reaction forces</source><translation>Lagerkräfte</translation></message>
<message><source>Reaction moments</source><translation>Lagermomente</translation></message>
<message><source>Reaction {symbol}</source><translation>Lagerreaktion {symbol}</translation></message>
<message><source>Reactions</source><translation>Lagerreaktionen</translation></message>
<message><source>Read all members instead</source><translation>Stattdessen alle Stäbe lesen</translation></message>
<message><source>Read edges as</source><translation>Kanten lesen als</translation></message>
<message><source>Reading</source><translation>Lesart</translation></message>
<message><source>Reads a cross-section from a DXF drawing or a STEP model.</source><translation>Liest einen Querschnitt aus einer DXF-Zeichnung oder einem STEP-Modell.</translation></message>
<message><source>Recess</source><translation>Sicke</translation></message>
<message><source>Rectangular tube</source><translation>Rechteckrohr</translation></message>
<message><source>Remarks</source><translation>Anmerkungen</translation></message>
<message><source>Reset the tolerance</source><translation>Toleranz zurücksetzen</translation></message>
<message><source>Restraint {index} is taken to run all along: the curve holds only between its start and its end.</source><translation>Halterung {index} wird als durchgehend angenommen: Die Kurve gilt nur zwischen ihrem Anfang und ihrem Ende.</translation></message>
<message><source>Restraint {index} lies off the walls: a rigid arm joins it to {at}.</source><translation>Halterung {index} liegt außerhalb der Wände: Ein starrer Hebel verbindet sie mit {at}.</translation></message>
<message><source>Restraint {index} names no point of a wall: the curve holds the wall at {at}, but no local or distortional value is raised by that.</source><translation>Halterung {index} nennt keinen Punkt einer Wand: Die Kurve hält die Wand bei {at}, doch kein Wert für lokales Beulen oder Forminstabilität wird dadurch erhöht.</translation></message>
<message><source>Result</source><translation>Ergebnis</translation></message>
<message><source>Results</source><translation>Ergebnisse</translation></message>
<message><source>Results revision</source><translation>Revision der Ergebnisse</translation></message>
<message><source>Revision</source><translation>Revision</translation></message>
<message><source>Revolved</source><translation>Rotationskörper</translation></message>
<message><source>Revolved angle</source><translation>Rotationswinkel</translation></message>
<message><source>Right-handed about z; or the bimoment</source><translation>Rechtsdrehend um z; oder das Wölbbimoment</translation></message>
<message><source>Rigid</source><translation>Starr</translation></message>
<message><source>Rigid in its plane</source><translation>Starr in seiner Ebene</translation></message>
<message><source>Root radius</source><translation>Ausrundung</translation></message>
<message><source>Rotation about x</source><translation>Drehung um x</translation></message>
<message><source>Rotation about y</source><translation>Drehung um y</translation></message>
<message><source>Round tube</source><translation>Rundrohr</translation></message>
<message><source>Row {0} was given no station, and was put at {1}.</source><translation>Zeile {0} hatte keine Stelle und wurde auf {1} gesetzt.</translation></message>
<message><source>Row {0}, {1}: {2}. The cell is unchanged.</source><translation>Zeile {0}, {1}: {2}. Die Zelle bleibt unverändert.</translation></message>
<message><source>Row {0}, {1}: {2}. The row is left out until you correct it.</source><translation>Zeile {0}, {1}: {2}. Die Zeile bleibt unberücksichtigt, bis Sie sie korrigieren.</translation></message>
<message><source>Rows deleted: {0}.</source><translation>Gelöschte Zeilen: {0}.</translation></message>
<message><source>Rows pasted: {0}.</source><translation>Eingefügte Zeilen: {0}.</translation></message>
<message><source>Run</source><translation>Starten</translation></message>
<message><source>Run this in a terminal</source><translation>Führen Sie dies in einem Terminal aus</translation></message>
<message><source>Run this in a terminal and restart FreeCAD</source><translation>Führen Sie dies in einem Terminal aus und starten Sie FreeCAD neu</translation></message>
<message><source>Run to the end of the member</source><translation>Bis zum Stabende reichen</translation></message>
<message><source>S torsion axis through the shear centres, C centroidal axis</source><translation>S Torsionsachse durch die Schubmittelpunkte, C Schwerachse</translation></message>
<message><source>SSMA stud</source><translation>SSMA-Ständer</translation></message>
<message><source>SSMA track</source><translation>SSMA-Schiene</translation></message>
<message><source>Saint-Venant</source><translation>Saint-Venant</translation></message>
<message><source>Saint-Venant's theory</source><translation>Theorie von Saint-Venant</translation></message>
<message><source>Saint-Venant's theory has no second order here: it leaves out the stiffness of warping, and so buckles at {factor} times these loads, which the real member does not. Choose another theory</source><translation>Die Theorie von Saint-Venant erlaubt hier keine Theorie II. Ordnung: Sie lässt die Wölbsteifigkeit aus und wird daher beim {factor}-Fachen dieser Lasten instabil, der wirkliche Stab aber nicht. Wählen Sie eine andere Theorie</translation></message>
<message><source>Saint-Venant's theory leaves out restrained warping: bimoments and their stresses matter in this member. Use "shear-deformable".</source><translation>Die Theorie von Saint-Venant erfasst die Wölbkrafttorsion nicht: Wölbbimomente und ihre Spannungen sind in diesem Stab wesentlich. Verwenden Sie „schubweich“.</translation></message>
<message><source>Saint-Venant's torsion and shear problems are solved over the real area, with cubic triangles. Arcs are taken as chords. The warping function gives an upper bound on J and Prandtl's stress function a lower one (Prager and Synge 1947); the mesh is refined until they lie within 0.1%, and J is their mean. The shear centre is Trefftz's, and the shear stresses are those for a Poisson's ratio of zero. Cw includes the warping across the walls' thickness.</source><translation>Die Saint-Venantschen Torsions- und Schubprobleme werden mit kubischen Dreiecken über der wirklichen Fläche gelöst. Bögen werden durch Sehnen ersetzt. Die Wölbfunktion liefert eine obere Schranke für J und Prandtls Spannungsfunktion eine untere (Prager und Synge 1947); das Netz wird verfeinert, bis sie höchstens 0,1 % auseinanderliegen, und J ist ihr Mittel. Der Schubmittelpunkt ist der nach Trefftz, und die Schubspannungen gelten für die Querdehnzahl null. Cw enthält die Verwölbung über die Wanddicke.</translation></message>
<message><source>Save CSV</source><translation>CSV speichern</translation></message>
<message><source>Save CSV…</source><translation>CSV speichern…</translation></message>
<message><source>Scale of section</source><translation>Querschnittsmaßstab</translation></message>
<message><source>Schedule</source><translation>Stabliste</translation></message>
<message><source>Schema version</source><translation>Schemaversion</translation></message>
<message><source>Search</source><translation>Suchen</translation></message>
<message><source>Second moment about x</source><translation>Trägheitsmoment um x</translation></message>
<message><source>Second moment about y</source><translation>Trägheitsmoment um y</translation></message>
<message><source>Second order</source><translation>Theorie II. Ordnung</translation></message>
<message><source>Second order matters: it raises {change}, which these results leave out. Solve in second order, by a theory with a rigid outline.</source><translation>Theorie II. Ordnung ist wesentlich: Sie erhöht {change}, was diese Ergebnisse nicht enthalten. Rechnen Sie nach Theorie II. Ordnung, mit einer Theorie mit starrer Kontur.</translation></message>
<message><source>Second order relieves the member, so first order is kept.</source><translation>Theorie II. Ordnung entlastet den Stab, daher bleibt es bei Theorie I. Ordnung.</translation></message>
<message><source>Second order takes equilibrium on the deformed member; automatic does so where that adds over 5%</source><translation>Theorie II. Ordnung bildet das Gleichgewicht am verformten Stab; automatisch geschieht das, wo es über 5 % ausmacht</translation></message>
<message><source>Second order with imperfection</source><translation>Theorie II. Ordnung mit Imperfektion</translation></message>
<message><source>Second shear centre</source><translation>Zweiter Schubmittelpunkt</translation></message>
<message><source>Second shear centre x</source><translation>Zweiter Schubmittelpunkt x</translation></message>
<message><source>Second shear centre y</source><translation>Zweiter Schubmittelpunkt y</translation></message>
<message><source>Secondary torsion constant</source><translation>Sekundäres Torsionsträgheitsmoment</translation></message>
<message><source>Section</source><translation>Querschnitt</translation></message>
<message><source>Section class</source><translation>Querschnittsklasse</translation></message>
<message><source>Section count</source><translation>Querschnittsanzahl</translation></message>
<message><source>Section diagram</source><translation>Querschnittsdiagramm</translation></message>
<message><source>Section enlarged</source><translation>Querschnitt vergrößert</translation></message>
<message><source>Section enlarged × {0}</source><translation>Querschnitt vergrößert × {0}</translation></message>
<message><source>Section factor</source><translation>Querschnittsfaktor</translation></message>
<message><source>Section properties</source><translation>Querschnittswerte</translation></message>
<message><source>Section with distortion</source><translation>Querschnitt mit Profilverformung</translation></message>
<message><source>Sections</source><translation>Querschnitte</translation></message>
<message><source>Sections given by centre lines</source><translation>Durch Mittellinien gegebene Querschnitte</translation></message>
<message><source>Sections given by their outline</source><translation>Durch ihre Kontur gegebene Querschnitte</translation></message>
<message><source>Select a ThinWall member first.</source><translation>Wählen Sie zuerst einen ThinWall-Stab aus.</translation></message>
<message><source>Select a ThinWall member, curved beam or profile first.</source><translation>Wählen Sie zuerst einen Stab, einen gekrümmten Träger oder ein Profil von ThinWall aus.</translation></message>
<message><source>Select a ThinWall profile first.</source><translation>Wählen Sie zuerst ein ThinWall-Profil aus.</translation></message>
<message><source>Select a ThinWall profile or a solid first.</source><translation>Wählen Sie zuerst ein ThinWall-Profil oder einen Volumenkörper aus.</translation></message>
<message><source>Select a ThinWall profile or member first.</source><translation>Wählen Sie zuerst ein Profil oder einen Stab von ThinWall aus.</translation></message>
<message><source>Select a ThinWall profile, member or schedule first.</source><translation>Wählen Sie zuerst ein Profil, einen Stab oder eine Stabliste von ThinWall aus.</translation></message>
<message><source>Select a page and the object whose results it is to show.</source><translation>Wählen Sie ein Blatt und das Objekt aus, dessen Ergebnisse es zeigen soll.</translation></message>
<message><source>Select a profile, with or without an arc, or a revolved solid first.</source><translation>Wählen Sie zuerst ein Profil, mit oder ohne Bogen, oder einen Rotationskörper aus.</translation></message>
<message><source>Select a sketch, a face, a solid or edges first.</source><translation>Wählen Sie zuerst eine Skizze, eine Fläche, einen Volumenkörper oder Kanten aus.</translation></message>
<message><source>Select a view, and a profile or member if there are several.</source><translation>Wählen Sie eine Ansicht aus, und ein Profil oder einen Stab, wenn es mehrere gibt.</translation></message>
<message><source>Select the sketch or object whose dimension is to vary.</source><translation>Wählen Sie die Skizze oder das Objekt aus, dessen Maß variiert werden soll.</translation></message>
<message><source>Self-weight</source><translation>Eigengewicht</translation></message>
<message><source>Separate part</source><translation>Getrenntes Teil</translation></message>
<message><source>Service (example)</source><translation>Gebrauchstauglichkeit</translation></message>
<message><source>Service envelope</source><translation>GZG-Einhüllende</translation></message>
<message><source>Service: {0}</source><translation>GZG: {0}</translation></message>
<message><source>Set aside</source><translation>Zurückgestellt</translation></message>
<message><source>Set the case aside</source><translation>Lastfall zurückstellen</translation></message>
<message><source>Sets the length and the supports: 6 m + 6 m, 3 × 5 m, or 6 m + 1.5 m free</source><translation>Setzt Länge und Lager: 6 m + 6 m, 3 × 5 m oder 6 m + 1,5 m frei</translation></message>
<message><source>Shape</source><translation>Profilform</translation></message>
<message><source>Share</source><translation>Anteil</translation></message>
<message><source>Share in %</source><translation>Anteil in %</translation></message>
<message><source>Share of the length</source><translation>Anteil der Länge</translation></message>
<message><source>Share reached in %</source><translation>Erreichter Anteil in %</translation></message>
<message><source>Shear</source><translation>Querkraft</translation></message>
<message><source>Shear area along x</source><translation>Schubfläche in x</translation></message>
<message><source>Shear area along y</source><translation>Schubfläche in y</translation></message>
<message><source>Shear buckling</source><translation>Schubbeulen</translation></message>
<message><source>Shear buckling may come first. The wall at {at} would buckle in shear alone at a factor of about {factor}, near z = {z}: thicken it, stiffen it with diaphragms, or check it by a design rule.</source><translation>Schubbeulen kann zuerst eintreten. Die Wand bei {at} würde unter Schub allein bei einem Faktor von etwa {factor} beulen, nahe z = {z}: Machen Sie sie dicker, steifen Sie sie mit Querschotten aus oder weisen Sie sie nach einer Norm nach.</translation></message>
<message><source>Shear buckling with bending</source><translation>Schubbeulen mit Biegung</translation></message>
<message><source>Shear centre</source><translation>Schubmittelpunkt</translation></message>
<message><source>Shear centre offset</source><translation>Schubmittelpunktabstand</translation></message>
<message><source>Shear centre x</source><translation>Schubmittelpunkt x</translation></message>
<message><source>Shear centre y</source><translation>Schubmittelpunkt y</translation></message>
<message><source>Shear deflection is left out: it adds about {added} near z = {z}, which is {share} of the peak deflection. Use "shear-deformable".</source><translation>Die Schubverformung ist nicht erfasst: Sie fügt nahe z = {z} etwa {added} hinzu, das sind {share} der größten Durchbiegung. Verwenden Sie „schubweich“.</translation></message>
<message><source>Shear deformation and rotary inertia lower the lowest frequency: the modes leave them out. Use about {lowest} in place of {given}.</source><translation>Schubverformung und Drehträgheit senken die niedrigste Frequenz: Die Eigenformen erfassen sie nicht. Verwenden Sie etwa {lowest} statt {given}.</translation></message>
<message><source>Shear deformation is left out: it would lower the global factor by about {loss}, but yield comes first.</source><translation>Die Schubverformung ist nicht erfasst: Sie würde den globalen Faktor um etwa {loss} senken, doch vorher tritt Fließen ein.</translation></message>
<message><source>Shear deformation is left out: it would lower the global factor by about {loss}. Use about {lowered} instead.</source><translation>Die Schubverformung ist nicht erfasst: Sie würde den globalen Faktor um etwa {loss} senken. Verwenden Sie stattdessen etwa {lowered}.</translation></message>
<message><source>Shear flow</source><translation>Schubfluss</translation></message>
<message><source>Shear flow for unit Vx</source><translation>Schubfluss für Vx = 1</translation></message>
<message><source>Shear flow for unit Vy</source><translation>Schubfluss für Vy = 1</translation></message>
<message><source>Shear flow for unit torque</source><translation>Schubfluss für Torsionsmoment 1</translation></message>
<message><source>Shear flow for unit warping torque</source><translation>Schubfluss für Wölbtorsionsmoment 1</translation></message>
<message><source>Shear force Vx</source><translation>Querkraft Vx</translation></message>
<message><source>Shear force Vy</source><translation>Querkraft Vy</translation></message>
<message><source>Shear in both directions</source><translation>Querkraft in beiden Richtungen</translation></message>
<message><source>Shear lag</source><translation>Schubverzerrung</translation></message>
<message><source>Shear lag is left out: at z = {z} it may add roughly {share} to the normal stress, but only within a few thicknesses of where the walls meet.</source><translation>Die Schubverzerrung der Gurte ist nicht erfasst: Bei z = {z} kann sie die Normalspannung um etwa {share} erhöhen, aber nur bis wenige Wanddicken neben dem Stoß der Wände.</translation></message>
<message><source>Shear lag is left out: at z = {z} it raises the peak normal stress from {plane} to roughly {stress}. Use "distortional", or a shell model.</source><translation>Die Schubverzerrung der Gurte ist nicht erfasst: Bei z = {z} erhöht sie die größte Normalspannung von {plane} auf etwa {stress}. Verwenden Sie „Profilverformung“ oder ein Schalenmodell.</translation></message>
<message><source>Shear stress</source><translation>Schubspannung</translation></message>
<message><source>Shear stress has no finite peak at the sharp inner corner at {corners}: the value shown is that at a small distance, here {radius}. Draw the fillet to get the true peak.</source><translation>Die Schubspannung hat an der scharfen Innenecke bei {corners} keinen endlichen Größtwert: Gezeigt wird der Wert in kleinem Abstand, hier {radius}. Zeichnen Sie die Ausrundung, um den wahren Größtwert zu erhalten.</translation></message>
<message><source>Shear stresses</source><translation>Schubspannungen</translation></message>
<message><source>Shear with torsion</source><translation>Querkraft mit Torsion</translation></message>
<message><source>Shear, strong direction</source><translation>Querkraft, starke Richtung</translation></message>
<message><source>Shear, weak direction</source><translation>Querkraft, schwache Richtung</translation></message>
<message><source>Shear-deformable</source><translation>Schubweich</translation></message>
<message><source>Show</source><translation>Anzeigen</translation></message>
<message><source>Show loading</source><translation>Belastung anzeigen</translation></message>
<message><source>Show the plastic limit</source><translation>Plastischen Grenzzustand anzeigen</translation></message>
<message><source>Show the table and diagrams</source><translation>Tabelle und Diagramme</translation></message>
<message><source>Shown mode</source><translation>Gezeigte Eigenform</translation></message>
<message><source>Shown units</source><translation>Gezeigte Einheiten</translation></message>
<message><source>Shows the value under the cursor on a colour map.</source><translation>Zeigt auf einer Farbdarstellung den Wert unter dem Mauszeiger.</translation></message>
<message><source>Shows twist and stresses by all four theories.</source><translation>Zeigt Verdrehung und Spannungen nach allen vier Theorien.</translation></message>
<message><source>Side of the centre of curvature</source><translation>Seite des Krümmungsmittelpunkts</translation></message>
<message><source>Sigma</source><translation>Sigma-Profil</translation></message>
<message><source>Signature</source><translation>Unterschrift</translation></message>
<message><source>Signature curve at z = {z}</source><translation>Signaturkurve bei z = {z}</translation></message>
<message><source>Signature curve under {0}</source><translation>Signaturkurve unter {0}</translation></message>
<message><source>Simply supported</source><translation>Beidseitig gelenkig</translation></message>
<message><source>Singular stress at a diaphragm</source><translation>Singuläre Spannung an einem Querschott</translation></message>
<message><source>Singular stress under a point force</source><translation>Singuläre Spannung unter einer Einzelkraft</translation></message>
<message><source>Size</source><translation>Größe</translation></message>
<message><source>Size name</source><translation>Größenname</translation></message>
<message><source>Sketch</source><translation>Skizze</translation></message>
<message><source>Slope</source><translation>Neigung</translation></message>
<message><source>Slot {number}</source><translation>Langloch {number}</translation></message>
<message><source>Smaller gaps are closed; 0 is automatic</source><translation>Kleinere Lücken werden geschlossen; 0 ist automatisch</translation></message>
<message><source>Snow (example)</source><translation>Schnee</translation></message>
<message><source>Solid</source><translation>Volumenkörper</translation></message>
<message><source>Solid length</source><translation>Körperlänge</translation></message>
<message><source>Solid mass</source><translation>Körpermasse</translation></message>
<message><source>Solid name</source><translation>Körpername</translation></message>
<message><source>Solid section</source><translation>Konturmodell</translation></message>
<message><source>Solid trace</source><translation>Körperkennung</translation></message>
<message><source>Solution</source><translation>Lösung</translation></message>
<message><source>Solving {0}</source><translation>Berechnung: {0}</translation></message>
<message><source>Some higher frequencies are too high, first that of mode {number}: with shear deformation, rotary inertia and a deforming outline it is about {lower}, not {given}. The lowest frequency holds.</source><translation>Einige höhere Frequenzen sind zu hoch, zuerst die der Eigenform {number}: Mit Schubverformung, Drehträgheit und verformbarer Kontur beträgt sie etwa {lower}, nicht {given}. Die niedrigste Frequenz gilt.</translation></message>
<message><source>Some members have no profile, and are not listed: {labels}. Select the frame and press Profile again.</source><translation>Einige Stäbe haben kein Profil und sind nicht aufgeführt: {labels}. Wählen Sie den Rahmen aus und klicken Sie erneut auf Profil.</translation></message>
<message><source>Some members have no results: {labels}. Their rows say why. Mend them, or delete their profiles.</source><translation>Einige Stäbe haben keine Ergebnisse: {labels}. Ihre Zeilen nennen den Grund. Korrigieren Sie sie oder löschen Sie ihre Profile.</translation></message>
<message><source>Some members have warnings: {labels}. Open their profiles to read them.</source><translation>Einige Stäbe haben Warnungen: {labels}. Öffnen Sie ihre Profile, um sie zu lesen.</translation></message>
<message><source>Some rows are of solids that have left the frame or are hidden: {labels}. They still count in the totals. Select the frame and press Profile again, or show them.</source><translation>Einige Zeilen gehören zu Körpern, die nicht mehr im Rahmen oder ausgeblendet sind: {labels}. Sie zählen in den Summen weiter mit. Wählen Sie den Rahmen aus und klicken Sie erneut auf Profil, oder blenden Sie sie ein.</translation></message>
<message><source>Source</source><translation>Quelle</translation></message>
<message><source>Source state</source><translation>Zustand der Quelle</translation></message>
<message><source>Sources</source><translation>Quellen</translation></message>
<message><source>Spacing</source><translation>Abstand</translation></message>
<message><source>Span</source><translation>Feld</translation></message>
<message><source>Span bounds</source><translation>Feldgrenzen</translation></message>
<message><source>Span by span takes the worst patterns; a case's moving loads travel together</source><translation>Feldweise nimmt die ungünstigsten Laststellungen; die Wanderlasten eines Lastfalls fahren gemeinsam</translation></message>
<message><source>Span mark</source><translation>Feldkennung</translation></message>
<message><source>Span {0}</source><translation>Feld {0}</translation></message>
<message><source>Spans</source><translation>Stützweiten</translation></message>
<message><source>Spreadsheet</source><translation>Kalkulationstabelle</translation></message>
<message><source>Spring</source><translation>Feder</translation></message>
<message><source>Standard shape</source><translation>Standardprofil</translation></message>
<message><source>Start</source><translation>Anfang</translation></message>
<message><source>Start cut</source><translation>Anschnitt am Anfang</translation></message>
<message><source>State</source><translation>Zustand</translation></message>
<message><source>Station</source><translation>Stelle</translation></message>
<message><source>Station z</source><translation>Stelle z</translation></message>
<message><source>Status</source><translation>Status</translation></message>
<message><source>Steel</source><translation>Stahl</translation></message>
<message><source>Stiffness</source><translation>Steifigkeit</translation></message>
<message><source>Stiffness per length</source><translation>Steifigkeit je Länge</translation></message>
<message><source>Stiffness; of a rotation, per radian</source><translation>Steifigkeit; bei einer Drehung je Radiant</translation></message>
<message><source>Strength (example)</source><translation>Tragfähigkeit</translation></message>
<message><source>Stresses are nominal: those of the net section, without the concentration at a hole's edge. Of equal openings, the most stressed one is given.</source><translation>Die Spannungen sind Nennspannungen: die des Nettoquerschnitts, ohne die Kerbwirkung am Lochrand. Von gleichen Öffnungen wird die am höchsten beanspruchte angegeben.</translation></message>
<message><source>Stresses at openings are nominal, without the concentration at a hole's edge. At each cut, N, Mx and My act on a plane section about the net centroid, and the bimoment on what is left of ω. The shear stress is the gross section's, raised for the material that is missing. Where a cut falls into chords, they also bend under the shear force about the middle of the opening (Vierendeel). Bearing and block tearing at bolts are not checked.</source><translation>Die Spannungen an Öffnungen sind Nennspannungen, ohne die Kerbwirkung am Lochrand. In jedem Schnitt wirken N, Mx und My auf einen ebenen Querschnitt um den Nettoschwerpunkt, und das Wölbbimoment auf den Rest von ω. Die Schubspannung ist die des Bruttoquerschnitts, erhöht für das fehlende Material. Wo ein Schnitt in Gurte zerfällt, biegen sich diese zudem unter der Querkraft um die Mitte der Öffnung (Vierendeel). Lochleibung und Blockversagen an Schrauben werden nicht nachgewiesen.</translation></message>
<message><source>Stresses at openings are nominal: they are those of the net section, without the concentration at a hole's edge, which matters for fatigue and brittle materials.</source><translation>Die Spannungen an Öffnungen sind Nennspannungen: Es sind die des Nettoquerschnitts, ohne die Kerbwirkung am Lochrand, die bei Ermüdung und spröden Werkstoffen wesentlich ist.</translation></message>
<message><source>Stresses have no finite value in the corners of a diaphragm or a built-in section: the peak leaves out their singular part, with which the strips give {stress} at z = {z}.</source><translation>In den Ecken eines Querschotts oder eines eingespannten Querschnitts haben die Spannungen keinen endlichen Wert: Der Größtwert lässt ihren singulären Anteil aus, mit dem die Streifen {stress} bei z = {z} ergeben.</translation></message>
<message><source>Stresses have no finite value under a point force: the peak leaves out their singular part, with which the strips give {stress} at z = {z}, {at}. Give a load its bearing length, or check that detail separately.</source><translation>Unter einer Einzelkraft haben die Spannungen keinen endlichen Wert: Der Größtwert lässt ihren singulären Anteil aus, mit dem die Streifen {stress} bei z = {z}, {at} ergeben. Geben Sie der Last ihre Lasteinleitungslänge oder weisen Sie dieses Detail gesondert nach.</translation></message>
<message><source>Summary</source><translation>Zusammenfassung</translation></message>
<message><source>Support</source><translation>Lager</translation></message>
<message><source>Support reactions</source><translation>Lagerreaktionen</translation></message>
<message><source>Supports</source><translation>Lager</translation></message>
<message><source>Sweep {0}</source><translation>Parameterstudie {0}</translation></message>
<message><source>Sweep…</source><translation>Parameterstudie…</translation></message>
<message><source>T centres of twist under these loads</source><translation>T Drehpunkte unter diesen Lasten</translation></message>
<message><source>Tabulates and plots the results over a range of one dimension.</source><translation>Stellt die Ergebnisse über einen Bereich eines Maßes als Tabelle und Diagramm dar.</translation></message>
<message><source>Take the length of the profile's solid</source><translation>Die Länge des Profilkörpers übernehmen</translation></message>
<message><source>Take the solid's material</source><translation>Material des Körpers übernehmen</translation></message>
<message><source>Tapered I</source><translation>I mit geneigten Flanschen</translation></message>
<message><source>Tapered channel</source><translation>U mit geneigten Flanschen</translation></message>
<message><source>Target</source><translation>Ziel</translation></message>
<message><source>Tee</source><translation>T-Profil</translation></message>
<message><source>Template</source><translation>Vorlage</translation></message>
<message><source>Tensile strength</source><translation>Zugfestigkeit</translation></message>
<message><source>Tensile strength fu, for the design of a pierced member; 0 if it is not known</source><translation>Zugfestigkeit fu, für die Bemessung eines gelochten Stabs; 0, wenn unbekannt</translation></message>
<message><source>Tension</source><translation>Zug</translation></message>
<message><source>Tension and bending</source><translation>Zug und Biegung</translation></message>
<message><source>Tension is positive, and the twist φ and torques are positive about +z. Internal forces act on the face of a cut that looks along +z: N = ∫σ dA, Mx = ∫σ·y dA, My = −∫σ·x dA and B = ∫σ·ω dA. So a beam that sags under a load along −y has a negative Mx. Shear forces act through the shear centre, and torques about it. A reaction is what the support exerts on the member.</source><translation>Zug ist positiv, und die Verdrehung φ und Torsionsmomente sind um +z positiv. Schnittgrößen wirken am Schnittufer, das nach +z weist: N = ∫σ dA, Mx = ∫σ·y dA, My = −∫σ·x dA und B = ∫σ·ω dA. Ein Träger, der unter einer Last in −y durchhängt, hat also ein negatives Mx. Querkräfte wirken durch den Schubmittelpunkt, Torsionsmomente um ihn. Eine Lagerreaktion ist das, was das Lager auf den Stab ausübt.</translation></message>
<message><source>Tension: rupture</source><translation>Zug: Bruch</translation></message>
<message><source>Tension: yielding</source><translation>Zug: Fließen</translation></message>
<message><source>The Mass tool adds what the member carries.</source><translation>Das Werkzeug Masse fügt hinzu, was der Stab trägt.</translation></message>
<message><source>The angle of a solid of revolution</source><translation>Der Winkel eines Rotationskörpers</translation></message>
<message><source>The axis of {label} is in doubt: with {length} it is short for its section, and plates can be taken for its walls. Look at the section that was found, and if it is wrong, select the member's end face or sketch instead.</source><translation>Die Achse von {label} ist unsicher: Mit {length} ist der Körper kurz für seinen Querschnitt, und Anbaubleche können für seine Wände gehalten werden. Sehen Sie sich den gefundenen Querschnitt an; ist er falsch, wählen Sie stattdessen die Stirnfläche oder die Skizze des Stabs aus.</translation></message>
<message><source>The beam is a thin shell of revolution under a uniform moment in its plane of curvature; a positive moment closes the arc. The hoop forces curl the flanges, which shed load. Ends, stiffeners, hoop force and shear are left out; displacements are small and nothing buckles. If the twist is held, it is held all along the arc.</source><translation>Der Träger ist eine dünne Rotationsschale unter konstantem Moment in seiner Krümmungsebene; ein positives Moment schließt den Bogen. Die Umfangskräfte verbiegen die Flansche, die sich so der Last entziehen. Enden, Steifen, Normalkraft und Querkraft sind nicht erfasst; die Verschiebungen sind klein, und nichts beult. Ist die Verdrehung gehalten, so auf dem ganzen Bogen.</translation></message>
<message><source>The boundary of a hatch is read as an edge.</source><translation>Der Rand einer Schraffur wird als Kante gelesen.</translation></message>
<message><source>The case or combination that governs</source><translation>Der maßgebende Lastfall oder die maßgebende Kombination</translation></message>
<message><source>The case or combination that has the weights</source><translation>Der Lastfall oder die Kombination mit den Gewichten</translation></message>
<message><source>The case {0} is gone, and so is its factor in: {1}.</source><translation>Der Lastfall {0} ist entfallen, und damit sein Beiwert in: {1}.</translation></message>
<message><source>The case {0} is now called {1}.</source><translation>Der Lastfall {0} heißt jetzt {1}.</translation></message>
<message><source>The case, combination or envelope that the member shows.</source><translation>Der Lastfall, die Kombination oder die Einhüllende, die der Stab zeigt.</translation></message>
<message><source>The centroid, in global coordinates</source><translation>Der Schwerpunkt, in globalen Koordinaten</translation></message>
<message><source>The check fails because of an opening: the value is within the limit, but the opening has an effect that may matter and is not computed.</source><translation>Der Nachweis ist wegen einer Öffnung nicht erfüllt: Der Wert hält den Grenzwert ein, doch die Öffnung hat eine Wirkung, die wesentlich sein kann und nicht berechnet wird.</translation></message>
<message><source>The check fails because of its warnings: it is set to fail on them, though the value is within the limit.</source><translation>Der Nachweis ist wegen seiner Warnungen nicht erfüllt: Er ist so eingestellt, obwohl der Wert den Grenzwert einhält.</translation></message>
<message><source>The check includes shear deformation: it adds {added} to the member's {own}.</source><translation>Der Nachweis enthält die Schubverformung: Sie fügt {added} zu den {own} des Stabs hinzu.</translation></message>
<message><source>The check takes second order.</source><translation>Der Nachweis rechnet nach Theorie II. Ordnung.</translation></message>
<message><source>The check takes second order: that raises the value from {first} to {second}.</source><translation>Der Nachweis rechnet nach Theorie II. Ordnung: Das erhöht den Wert von {first} auf {second}.</translation></message>
<message><source>The check takes the deforming outline: with second order, that raises the value from {first} to {second}.</source><translation>Der Nachweis rechnet mit verformbarer Kontur: Nach Theorie II. Ordnung erhöht das den Wert von {first} auf {second}.</translation></message>
<message><source>The clause that governs</source><translation>Der maßgebende Nachweis</translation></message>
<message><source>The code has no formula for this. The loads deform the outline, which adds up to σd along the member and σt by bending the walls across. u is the highest utilisation of the section without that.</source><translation>Die Norm hat dafür keine Formel. Die Lasten verformen die Kontur, was bis zu σd in Stabrichtung und σt aus Querbiegung der Wände hinzufügt. u ist die höchste Ausnutzung des Querschnitts ohne diesen Einfluss.</translation></message>
<message><source>The combinations of {rule} are not complete: {missing} of {count} were deleted or changed. Generate them again.</source><translation>Die Kombinationen nach {rule} sind unvollständig: {missing} von {count} wurden gelöscht oder geändert. Erzeugen Sie sie neu.</translation></message>
<message><source>The combinations of {rule} no longer fit the load cases: generate them again.</source><translation>Die Kombinationen nach {rule} passen nicht mehr zu den Lastfällen: Erzeugen Sie sie neu.</translation></message>
<message><source>The combinations were generated anew.</source><translation>Die Kombinationen wurden neu erzeugt.</translation></message>
<message><source>The critical load is the member's own, with its supports and loads.</source><translation>Die Verzweigungslast ist die des Stabs selbst, mit seinen Lagern und Lasten.</translation></message>
<message><source>The critical load is the member's own, with its supports and openings. The section counts with {share}, for its weakest opening.</source><translation>Die Verzweigungslast ist die des Stabs selbst, mit seinen Lagern und Öffnungen. Der Querschnitt zählt wegen seiner schwächsten Öffnung mit {share}.</translation></message>
<message><source>The critical value is by finite strips, at a half-wavelength of {length}.</source><translation>Der kritische Wert stammt aus finiten Streifen, bei einer Halbwellenlänge von {length}.</translation></message>
<message><source>The critical value is that of the free flange, which buckles sideways by bending the web, at {factor} times all loads.</source><translation>Der kritische Wert ist der des freien Flanschs, der beim {factor}-Fachen aller Lasten unter Verbiegung des Stegs seitlich ausweicht.</translation></message>
<message><source>The cross-section</source><translation>Der Querschnitt</translation></message>
<message><source>The deflection reaches 1/{ratio} of the length at z = {z}: the theory holds for small deflections only. Add a support, or choose a stiffer section.</source><translation>Die Durchbiegung erreicht 1/{ratio} der Länge bei z = {z}: Die Theorie gilt nur für kleine Durchbiegungen. Fügen Sie ein Lager hinzu oder wählen Sie einen steiferen Querschnitt.</translation></message>
<message><source>The density of {density} seems to be in other units than the rest of the material: check it. Steel has 7850 kg/m³, which a script in N and mm gives as 7.85e-9.</source><translation>Die Dichte von {density} scheint in anderen Einheiten angegeben als das übrige Material: Prüfen Sie sie. Stahl hat 7850 kg/m³, was ein Skript in N und mm als 7.85e-9 angibt.</translation></message>
<message><source>The design rule</source><translation>Die Bemessungsnorm</translation></message>
<message><source>The distortional theory</source><translation>Die Theorie mit Profilverformung</translation></message>
<message><source>The document has no checks: no result is compared with a limit.</source><translation>Das Dokument hat keine Nachweise: Kein Ergebnis wird mit einem Grenzwert verglichen.</translation></message>
<message><source>The edges lie at levels up to {depth} of the file's units apart, and were flattened. Check that they belong to one section.</source><translation>Die Kanten liegen auf Höhen, die bis zu {depth} Dateieinheiten auseinanderliegen, und wurden in eine Ebene gelegt. Prüfen Sie, ob sie zu einem Querschnitt gehören.</translation></message>
<message><source>The factor on each of the cases</source><translation>Der Beiwert jedes Lastfalls</translation></message>
<message><source>The factors are elastic critical loads of the perfect member, as multiples of all its loads. They are input to a design rule, not resistances: imperfections, residual stresses and yielding are not in them. A factor of ∞ means that no such mode was found.</source><translation>Die Faktoren sind ideale Verzweigungslasten des perfekten Stabs, als Vielfache aller seiner Lasten. Sie sind Eingangswerte einer Bemessung, keine Beanspruchbarkeiten: Imperfektionen, Eigenspannungen und Fließen sind nicht enthalten. Ein Faktor ∞ bedeutet, dass keine solche Eigenform gefunden wurde.</translation></message>
<message><source>The factors of the global modes</source><translation>Die Faktoren der globalen Eigenformen</translation></message>
<message><source>The first-yield moment is that at which the elastic von Mises stress reaches fy on any face. The limit moment is a lower bound, from the best admissible stress field within Tresca's condition. The efficiency is its ratio to the straight beam's plastic moment, and the flexibility factor is the change of angle over that of a straight beam.</source><translation>Das elastische Grenzmoment ist das, bei dem die elastische Vergleichsspannung an irgendeiner Oberfläche fy erreicht. Das Traglastmoment ist eine untere Schranke, aus dem besten zulässigen Spannungsfeld innerhalb der Fließbedingung von Tresca. Der Wirkungsgrad ist sein Verhältnis zum plastischen Moment des geraden Trägers, und der Flexibilitätsfaktor ist die Winkeländerung bezogen auf die eines geraden Trägers.</translation></message>
<message><source>The flanges are slender enough to buckle before yielding. These moments leave that out: thicken the flanges, or check local buckling separately.</source><translation>Die Flansche sind so schlank, dass sie vor dem Fließen beulen können. Diese Momente erfassen das nicht: Machen Sie die Flansche dicker oder weisen Sie lokales Beulen gesondert nach.</translation></message>
<message><source>The flanges are thicker than a quarter of the depth: the beam is not thin-walled. Check it with a solid model.</source><translation>Die Flansche sind dicker als ein Viertel der Höhe: Der Träger ist nicht dünnwandig. Prüfen Sie ihn mit einem Volumenmodell.</translation></message>
<message><source>The force at z = {z} bends the wall at {at}: the stresses close to it depend on its bearing area, and are left out.</source><translation>Die Kraft bei z = {z} verbiegt die Wand bei {at}: Die Spannungen in ihrer Nähe hängen von ihrer Aufstandsfläche ab und sind nicht erfasst.</translation></message>
<message><source>The force at z = {z} may dent the wall at {at}: {bearing}, that wall carries only about {capacity}. Add a diaphragm there, or bring the force in over the webs.</source><translation>Die Kraft bei z = {z} kann die Wand bei {at} eindrücken: Diese Wand trägt {bearing} nur etwa {capacity}. Fügen Sie dort ein Querschott ein oder leiten Sie die Kraft über den Stegen ein.</translation></message>
<message><source>The force at {at} is off the section: it enters the wall at {points}, as through a rigid arm{rest}.</source><translation>Die Kraft bei {at} liegt außerhalb des Querschnitts: Sie wird bei {points} wie über einen starren Hebel in die Wand eingeleitet{rest}.</translation></message>
<message><source>The format of the object's properties</source><translation>Das Format der Objekteigenschaften</translation></message>
<message><source>The frequencies do not hold under the member's loads: {reason}.</source><translation>Die Frequenzen gelten nicht unter den Lasten des Stabs: {reason}.</translation></message>
<message><source>The frequencies of the modes in Hz</source><translation>Die Frequenzen der Eigenformen in Hz</translation></message>
<message><source>The fusions that hold it</source><translation>Die Vereinigungen, die ihn enthalten</translation></message>
<message><source>The global critical stress is {ratio} times the yield stress: the result is elastic only.</source><translation>Die globale kritische Spannung ist das {ratio}-Fache der Streckgrenze: Das Ergebnis gilt nur elastisch.</translation></message>
<message><source>The governing value</source><translation>Der maßgebende Wert</translation></message>
<message><source>The height of the web beside each flange</source><translation>Die Steghöhe neben jedem Flansch</translation></message>
<message><source>The height of the web's recessed part</source><translation>Die Höhe des zurückgesetzten Stegteils</translation></message>
<message><source>The held web's bending adds {share} to the stress, and so to the moments and shears.</source><translation>Die Biegung des gehaltenen Stegs erhöht die Spannung um {share}, und damit auch die Momente und Querkräfte.</translation></message>
<message><source>The high end of the colours, in N, mm or MPa</source><translation>Das obere Ende der Farbskala, in N, mm oder MPa</translation></message>
<message><source>The highest class of the section</source><translation>Die höchste Klasse des Querschnitts</translation></message>
<message><source>The highest station that it reaches</source><translation>Die höchste Stelle, die sie erreicht</translation></message>
<message><source>The holes, slots and copes that were found</source><translation>Die gefundenen Löcher, Langlöcher und Ausklinkungen</translation></message>
<message><source>The imperfection is left out: it acts only in second order. Checks take it. Set the order to automatic, or the imperfection to zero.</source><translation>Die Imperfektion ist nicht erfasst: Sie wirkt nur nach Theorie II. Ordnung. Nachweise berücksichtigen sie. Stellen Sie die Ordnung auf automatisch oder die Imperfektion auf null.</translation></message>
<message><source>The imperfection misses the lowest mode: it has a rigid outline, but the member buckles first by bending its web, at {factor} times these loads. Check that mode by a design rule, or with a shell model.</source><translation>Die Imperfektion verfehlt die niedrigste Eigenform: Sie hat eine starre Kontur, doch der Stab weicht zuerst unter Verbiegung seines Stegs aus, beim {factor}-Fachen dieser Lasten. Weisen Sie diese Eigenform nach einer Norm oder mit einem Schalenmodell nach.</translation></message>
<message><source>The kind of load</source><translation>Die Art der Last</translation></message>
<message><source>The kind of mass</source><translation>Die Art der Masse</translation></message>
<message><source>The kinds of load cases are taken from their names: {kinds}.</source><translation>Die Arten der Lastfälle werden aus ihren Namen abgeleitet: {kinds}.</translation></message>
<message><source>The largest initial movement, in the shape of the lowest global buckling mode</source><translation>Die größte Vorverformung, in Form der niedrigsten globalen Eigenform</translation></message>
<message><source>The largest size, in N, mm or MPa</source><translation>Der größte Betrag, in N, mm oder MPa</translation></message>
<message><source>The last label that it was given</source><translation>Die zuletzt vergebene Bezeichnung</translation></message>
<message><source>The length along the member over which it bears, centred on its station; 0 is a point</source><translation>Die Länge in Stabrichtung, auf der sie eingeleitet wird, mittig zu ihrer Stelle; 0 ist ein Punkt</translation></message>
<message><source>The length is taken as {length} ({taken}): it is {overall} overall and {clear} between the cuts. The start is {start} and the end {end}; both are analysed as square.</source><translation>Als Länge wird {length} angesetzt ({taken}): Sie beträgt {overall} über alles und {clear} zwischen den Anschnitten. Der Anfang ist {start} und das Ende {end}; beide werden als rechtwinklig berechnet.</translation></message>
<message><source>The library material last chosen</source><translation>Das zuletzt gewählte Material der Bibliothek</translation></message>
<message><source>The limit on the quantity's size</source><translation>Der Grenzwert für den Betrag der Größe</translation></message>
<message><source>The lines close no outline, so the boundary of the hatch is read. Compare the profile with the drawing, or close the lines.</source><translation>Die Linien schließen keine Kontur, daher wird der Rand der Schraffur gelesen. Vergleichen Sie das Profil mit der Zeichnung oder schließen Sie die Linien.</translation></message>
<message><source>The load case that it belongs to</source><translation>Der Lastfall, zu dem sie gehört</translation></message>
<message><source>The load case {case} ({loads}) is in no combination: give it a factor other than zero in one, or set it aside.</source><translation>Der Lastfall {case} ({loads}) ist in keiner Kombination: Geben Sie ihm in einer einen Beiwert ungleich null oder stellen Sie ihn zurück.</translation></message>
<message><source>The load case {case} is set aside: it is in no combination, and checked only by name.</source><translation>Der Lastfall {case} ist zurückgestellt: Er ist in keiner Kombination und wird nur nachgewiesen, wenn er namentlich genannt ist.</translation></message>
<message><source>The load case {case} is set aside: it is in no strength combination.</source><translation>Der Lastfall {case} ist zurückgestellt: Er ist in keiner Kombination der Tragfähigkeit.</translation></message>
<message><source>The load case {case} is set aside: it is in no {purpose} combination.</source><translation>Der Lastfall {case} ist zurückgestellt: Er ist in keiner Kombination der {purpose}.</translation></message>
<message><source>The load case. A new name makes a new one</source><translation>Der Lastfall. Ein neuer Name legt einen neuen an</translation></message>
<message><source>The load cases that act together</source><translation>Die Lastfälle, die gemeinsam wirken</translation></message>
<message><source>The loading of an envelope that gives it</source><translation>Die Belastung einer Einhüllenden, die ihn ergibt</translation></message>
<message><source>The loading of an envelope that is taken</source><translation>Die verwendete Belastung einer Einhüllenden</translation></message>
<message><source>The loading that gives each peak</source><translation>Die Belastung, die den jeweiligen Größtwert ergibt</translation></message>
<message><source>The loading that gives it</source><translation>Die Belastung, die ihn ergibt</translation></message>
<message><source>The loads</source><translation>Die Lasten</translation></message>
<message><source>The loads distort the outline: between z = {start} and {end}, this theory takes it as rigid. Distortion decays over about {decay}, against {bay} without a diaphragm, and may add stresses of roughly {share} of the peak: {remedy}.</source><translation>Die Lasten verformen die Kontur: Zwischen z = {start} und {end} nimmt diese Theorie sie als starr an. Die Profilverformung klingt über etwa {decay} ab, bei {bay} ohne Querschott, und kann Spannungen von etwa {share} des Größtwerts hinzufügen: {remedy}.</translation></message>
<message><source>The loads that are shown</source><translation>Die gezeigten Lasten</translation></message>
<message><source>The loads twist the member by {twist} at z = {z} at a factor of {level}: it deforms from the start, and does not buckle suddenly. Hold the twist there, or load it through its shear centre.</source><translation>Die Lasten verdrehen den Stab bei einem Faktor von {level} um {twist} bei z = {z}: Er verformt sich von Anfang an und weicht nicht plötzlich aus. Halten Sie dort die Verdrehung oder belasten Sie ihn im Schubmittelpunkt.</translation></message>
<message><source>The loss of stiffness comes from a shell model of a short length of the walls, or for small openings from the theory of a hole in a wide plate. It holds for deflection, twist, second order, global buckling and vibration. Local and distortional values are those of the unpierced walls, and self-weight is that of the gross section.</source><translation>Der Steifigkeitsverlust stammt aus einem Schalenmodell eines kurzen Stücks der Wände, bei kleinen Öffnungen aus der Theorie des Lochs in einer breiten Scheibe. Er gilt für Durchbiegung, Verdrehung, Theorie II. Ordnung, globale Stabilität und Schwingung. Die Werte für lokales Beulen und Forminstabilität sind die der ungelochten Wände, und das Eigengewicht ist das des Bruttoquerschnitts.</translation></message>
<message><source>The low end of the colours, in N, mm or MPa</source><translation>Das untere Ende der Farbskala, in N, mm oder MPa</translation></message>
<message><source>The lowest of the three factors</source><translation>Der niedrigste der drei Faktoren</translation></message>
<message><source>The lowest station that it reaches</source><translation>Die niedrigste Stelle, die sie erreicht</translation></message>
<message><source>The manual lists each notice under its code.</source><translation>Das Handbuch führt jede Meldung unter ihrem Code auf.</translation></message>
<message><source>The mass</source><translation>Die Masse</translation></message>
<message><source>The mass per length</source><translation>Die Masse je Länge</translation></message>
<message><source>The mass per length where it ends</source><translation>Die Masse je Länge an ihrem Ende</translation></message>
<message><source>The material has no tensile strength, so Fu is taken as Fy. Give fu.</source><translation>Das Material hat keine Zugfestigkeit, daher wird Fu gleich Fy gesetzt. Geben Sie fu an.</translation></message>
<message><source>The material has no tensile strength: the net section is checked with the least that such a steel may have, {stress}. Give fu, or a grade.</source><translation>Das Material hat keine Zugfestigkeit: Der Nettoquerschnitt wird mit der kleinsten nachgewiesen, die ein solcher Stahl haben darf, {stress}. Geben Sie fu oder eine Stahlsorte an.</translation></message>
<message><source>The material that the mass is for</source><translation>Das Material, für das die Masse gilt</translation></message>
<message><source>The member has buckled</source><translation>Der Stab ist instabil</translation></message>
<message><source>The member has buckled: its critical load is {factor} times these loads, so it cannot carry them, whatever its stresses. Brace it, or reduce the loads.</source><translation>Der Stab ist instabil: Seine Verzweigungslast ist das {factor}-Fache dieser Lasten, er kann sie also nicht tragen, wie hoch seine Spannungen auch sind. Stützen Sie ihn ab oder verringern Sie die Lasten.</translation></message>
<message><source>The member is held sideways: M1 bends it in its plane, together with the moment of the restraint, and M2 is what is left across it.</source><translation>Der Stab ist seitlich gehalten: M1 biegt ihn zusammen mit dem Moment der Halterung in seiner Ebene, und M2 ist der Rest quer dazu.</translation></message>
<message><source>The member is longer than its solid: it has the solid's openings up to z = {z}, and none beyond. Take the solid's length, or lengthen the solid.</source><translation>Der Stab ist länger als sein Körper: Er hat dessen Öffnungen bis z = {z} und keine darüber hinaus. Übernehmen Sie die Länge des Körpers oder verlängern Sie den Körper.</translation></message>
<message><source>The member is only {ratio} times as long as its section is wide: beam theory is rough here. Check it with a shell or solid model.</source><translation>Der Stab ist nur {ratio}-mal so lang, wie sein Querschnitt breit ist: Die Stabtheorie ist hier grob. Prüfen Sie ihn mit einem Schalen- oder Volumenmodell.</translation></message>
<message><source>The member is shorter than its section is wide: its frequencies mean nothing. Check it with a shell or solid model.</source><translation>Der Stab ist kürzer, als sein Querschnitt breit ist: Seine Frequenzen sind ohne Aussage. Prüfen Sie ihn mit einem Schalen- oder Volumenmodell.</translation></message>
<message><source>The member is shorter than its section is wide: its global factors mean nothing. Check it with a shell or solid model.</source><translation>Der Stab ist kürzer, als sein Querschnitt breit ist: Seine globalen Faktoren sind ohne Aussage. Prüfen Sie ihn mit einem Schalen- oder Volumenmodell.</translation></message>
<message><source>The member is shorter than its solid, which is {solid} long: it leaves out the openings beyond z = {z}. Take the solid's length, or shorten the solid.</source><translation>Der Stab ist kürzer als sein Körper, der {solid} lang ist: Er lässt die Öffnungen jenseits von z = {z} aus. Übernehmen Sie die Länge des Körpers oder kürzen Sie den Körper.</translation></message>
<message><source>The member is straight and prismatic, and its material is isotropic and linearly elastic, with G = E/(2(1 + ν)). Displacements are small, nothing yields, and walls are fully effective. A first-order result warns where second order would add over 5%, and where the member has buckled. Where no support holds uz, the first one does.</source><translation>Der Stab ist gerade und prismatisch, sein Material isotrop und linear elastisch, mit G = E/(2(1 + ν)). Die Verschiebungen sind klein, nichts fließt, und die Wände sind voll wirksam. Ein Ergebnis nach Theorie I. Ordnung warnt, wo Theorie II. Ordnung über 5 % hinzufügen würde und wo der Stab instabil ist. Hält kein Lager uz, so hält es das erste.</translation></message>
<message><source>The member is taken as perfectly straight: it buckles at {factor} times these loads, so an imperfection would grow by {growth} and add stress.</source><translation>Der Stab wird als ideal gerade angenommen: Er wird beim {factor}-Fachen dieser Lasten instabil, eine Imperfektion würde also um {growth} wachsen und die Spannung erhöhen.</translation></message>
<message><source>The member loses its stability before a section is used up.</source><translation>Der Stab verliert seine Stabilität, bevor ein Querschnitt erschöpft ist.</translation></message>
<message><source>The member that is designed</source><translation>Der bemessene Stab</translation></message>
<message><source>The member whose results are shown</source><translation>Der Stab, dessen Ergebnisse gezeigt werden</translation></message>
<message><source>The member's loading or envelope that is drawn</source><translation>Die gezeichnete Belastung oder Einhüllende des Stabs</translation></message>
<message><source>The member's loads lower its lowest frequency: they are left out, and would take it from {given} to {lower}. Find the modes under the loads, if those act while it vibrates.</source><translation>Die Lasten des Stabs senken seine niedrigste Frequenz: Sie sind nicht erfasst und würden sie von {given} auf {lower} bringen. Ermitteln Sie die Eigenformen unter den Lasten, wenn diese während der Schwingung wirken.</translation></message>
<message><source>The member's own imperfection plays no part in the verdict: the rule has its own.</source><translation>Die eigene Imperfektion des Stabs geht nicht in den Nachweis ein: Die Norm hat ihre eigene.</translation></message>
<message><source>The member's shown loads soften or stiffen it</source><translation>Die gezeigten Lasten des Stabs machen ihn weicher oder steifer</translation></message>
<message><source>The member, profile or curved beam</source><translation>Der Stab, das Profil oder der gekrümmte Träger</translation></message>
<message><source>The member, under its shown loading</source><translation>Der Stab, unter seiner gezeigten Belastung</translation></message>
<message><source>The member, with its masses</source><translation>Der Stab, mit seinen Massen</translation></message>
<message><source>The members are analysed one by one, not as a frame.</source><translation>Die Stäbe werden einzeln berechnet, nicht als Rahmen.</translation></message>
<message><source>The members are analysed one by one, not as a frame: their joints, and the forces that they pass to each other, are not considered.</source><translation>Die Stäbe werden einzeln berechnet, nicht als Rahmen: Ihre Knoten und die Kräfte, die sie aufeinander übertragen, werden nicht berücksichtigt.</translation></message>
<message><source>The mode of a stiffener or a small lip may be called local or distortional: its factor of {factor}, at a half-wavelength of {length}, counts as both.</source><translation>Die Eigenform einer Steife oder kleinen Lippe kann als lokales Beulen oder als Forminstabilität gelten: Ihr Faktor von {factor}, bei einer Halbwellenlänge von {length}, zählt für beides.</translation></message>
<message><source>The mode that is drawn</source><translation>Die gezeichnete Eigenform</translation></message>
<message><source>The modes are undamped, and have a rigid outline, as in Vlasov's theory: bending, torsion and warping are coupled. Added masses act at their points of the section, and add no stiffness. A load is a mass only where the input says so. Under loads, the stiffness is that of the buckling analysis.</source><translation>Die Eigenformen sind ungedämpft und haben eine starre Kontur, wie in der Theorie von Wlassow: Biegung, Torsion und Verwölbung sind gekoppelt. Zusatzmassen wirken an ihren Punkten des Querschnitts und fügen keine Steifigkeit hinzu. Eine Last ist nur dann eine Masse, wenn die Eingabe es sagt. Unter Lasten ist die Steifigkeit die der Stabilitätsberechnung.</translation></message>
<message><source>The modes leave out shear deformation, rotary inertia, the outline's distortion and the walls' own modes. These are estimated, the last two by finite strips between the diaphragms. Where that gives over 5% less than the first mode, the estimate is the lowest frequency. A check also takes the loads where they lower it by over 5%.</source><translation>Die Eigenformen erfassen weder Schubverformung und Drehträgheit noch Profilverformung und die Eigenformen der Wände. Diese werden abgeschätzt, die letzten beiden mit finiten Streifen zwischen den Querschotten. Ergibt das über 5 % weniger als die erste Eigenform, gilt die Schätzung als niedrigste Frequenz. Ein Nachweis berücksichtigt auch die Lasten, wo diese sie um über 5 % senken.</translation></message>
<message><source>The moment is beyond first yield: the stresses shown are elastic only. Show the plastic limit, or keep the moment below {moment}.</source><translation>Das Moment liegt über dem Fließbeginn: Die gezeigten Spannungen gelten nur elastisch. Zeigen Sie den plastischen Grenzzustand an oder halten Sie das Moment unter {moment}.</translation></message>
<message><source>The moving cases never act together: no generated combination holds two of {cases}.</source><translation>Die Wanderlastfälle wirken nie gemeinsam: Keine erzeugte Kombination enthält zwei von {cases}.</translation></message>
<message><source>The names of the global modes</source><translation>Die Namen der globalen Eigenformen</translation></message>
<message><source>The names of the modes</source><translation>Die Namen der Eigenformen</translation></message>
<message><source>The new kind changes the load: it was {0}, and is {1}.</source><translation>Die neue Art ändert die Last: Sie war {0} und ist jetzt {1}.</translation></message>
<message><source>The notes and warnings as data</source><translation>Die Hinweise und Warnungen als Daten</translation></message>
<message><source>The object whose geometry is followed</source><translation>Das Objekt, dessen Geometrie verfolgt wird</translation></message>
<message><source>The object whose results are shown</source><translation>Das Objekt, dessen Ergebnisse gezeigt werden</translation></message>
<message><source>The objects whose solids are listed</source><translation>Die Objekte, deren Körper aufgeführt werden</translation></message>
<message><source>The opening at which it is, if any</source><translation>Die Öffnung, an der er liegt, falls vorhanden</translation></message>
<message><source>The openings' loss of stiffness is allowed for: on average up to {bending} in bending and {torsion} in uniform torsion, and their shear deformation.</source><translation>Der Steifigkeitsverlust durch die Öffnungen ist berücksichtigt: im Mittel bis zu {bending} bei Biegung und {torsion} bei primärer Torsion, dazu ihre Schubverformung.</translation></message>
<message><source>The openings' loss of stiffness is large and only estimated: the section has no plain walls, or the openings are too varied. Check deflection, twist and buckling with a solid model.</source><translation>Der Steifigkeitsverlust durch die Öffnungen ist groß und nur geschätzt: Der Querschnitt hat keine einfachen Wände, oder die Öffnungen sind zu verschieden. Prüfen Sie Durchbiegung, Verdrehung und Stabilität mit einem Volumenmodell.</translation></message>
<message><source>The order that gave the results</source><translation>Die Ordnung, nach der die Ergebnisse berechnet sind</translation></message>
<message><source>The outline deforms at a lower frequency: the modes take it as rigid. Use about {lowest} in place of {given}, or add diaphragms, above all under point masses.</source><translation>Die Kontur verformt sich bei einer niedrigeren Frequenz: Die Eigenformen nehmen sie als starr an. Verwenden Sie etwa {lowest} statt {given} oder fügen Sie Querschotte ein, vor allem unter Punktmassen.</translation></message>
<message><source>The outline deforms where it is held at one wall: with second order, that raises {change}, which these results leave out. Design for that value, as a check does, or else {remedy}.</source><translation>Die Kontur verformt sich, wo sie an nur einer Wand gehalten ist: Nach Theorie II. Ordnung erhöht das {change}, was diese Ergebnisse nicht enthalten. Bemessen Sie für diesen Wert, wie es ein Nachweis tut, oder {remedy}.</translation></message>
<message><source>The outline is rigid and the walls have no shear strain on their midline (Vlasov 1961). The torque is the uniform part G·J·φ′ plus the warping part −E·Cw·φ‴, and the bimoment is B = −E·Cw·φ″, so that E·Cw·φ⁗ − G·J·φ″ = mt. A bimoment decays over the length √(E·Cw/(G·J)). Bending follows Euler and Bernoulli. In a closed section, shear strain and distortion can make this theory badly wrong.</source><translation>Die Kontur ist starr, und die Wände haben in ihrer Mittellinie keine Schubverzerrung (Wlassow 1961). Das Torsionsmoment ist der primäre Anteil G·J·φ′ plus der Wölbanteil −E·Cw·φ‴, und das Wölbbimoment ist B = −E·Cw·φ″, sodass E·Cw·φ⁗ − G·J·φ″ = mt gilt. Ein Wölbbimoment klingt über die Länge √(E·Cw/(G·J)) ab. Die Biegung folgt Euler und Bernoulli. Bei einem geschlossenen Querschnitt können Schubverzerrung und Profilverformung diese Theorie grob falsch machen.</translation></message>
<message><source>The outline is rigid, and every section is free to warp: T = G·J·φ′. There is no bimoment and no warping stress, even at a support that holds warping. Bending follows Euler and Bernoulli. The theory suits solid sections and those that hardly warp; in an open section it overstates the twist and misses the warping stress.</source><translation>Die Kontur ist starr, und jeder Querschnitt kann sich frei verwölben: T = G·J·φ′. Es gibt kein Wölbbimoment und keine Wölbspannung, auch nicht an einem Lager, das die Verwölbung behindert. Die Biegung folgt Euler und Bernoulli. Die Theorie eignet sich für Vollquerschnitte und wölbarme Querschnitte; bei einem offenen Querschnitt überschätzt sie die Verdrehung und übersieht die Wölbspannung.</translation></message>
<message><source>The outline is rigid, but the walls deform in shear under the flows of Vx, Vy and the warping torque Tw. The warping is then a function ψ of its own, with B = −E·Cw·ψ′ and T = G·J·φ′ + Tw; φ′ − ψ is the shear strain, which Tw alone makes Tw/(G·Js). Bending follows Timoshenko, and shear couples it with torsion. This extends the theory of Stüssi (1952) to several cells and free flanges, and for a symmetric rectangle it is the rigid outline of Janssen and Veldpaus (1972).</source><translation>Die Kontur ist starr, doch die Wände verformen sich unter den Schubflüssen aus Vx, Vy und dem Wölbtorsionsmoment Tw. Die Verwölbung ist dann eine eigene Funktion ψ, mit B = −E·Cw·ψ′ und T = G·J·φ′ + Tw; φ′ − ψ ist die Schubverzerrung, die aus Tw allein Tw/(G·Js) beträgt. Die Biegung folgt Timoshenko, und der Schub koppelt sie mit der Torsion. Das erweitert die Theorie von Stüssi (1952) auf mehrere Zellen und freie Flansche und entspricht beim symmetrischen Rechteck der starren Kontur von Janssen und Veldpaus (1972).</translation></message>
<message><source>The outline is taken as rigid at braces and short line supports: a wall may bend there, and let the rest buckle sooner. Put diaphragms there, or check it with a shell model.</source><translation>Die Kontur wird an Abstützungen und kurzen Linienlagern als starr angenommen: Eine Wand kann sich dort verbiegen und den Rest früher ausweichen lassen. Setzen Sie dort Querschotte oder prüfen Sie es mit einem Schalenmodell.</translation></message>
<message><source>The outline is taken as rigid at braces and short line supports: a wall may bend there, and the lowest frequency may be too high. Put diaphragms there, or check it with a shell model.</source><translation>Die Kontur wird an Abstützungen und kurzen Linienlagern als starr angenommen: Eine Wand kann sich dort verbiegen, und die niedrigste Frequenz kann zu hoch sein. Setzen Sie dort Querschotte oder prüfen Sie es mit einem Schalenmodell.</translation></message>
<message><source>The outline is too intricate to be resolved everywhere: shear stresses may be {error} off in places. Leave out its smallest details.</source><translation>Die Kontur ist zu feingliedrig, um überall aufgelöst zu werden: Die Schubspannungen können stellenweise um {error} abweichen. Lassen Sie ihre kleinsten Details weg.</translation></message>
<message><source>The peak stress lies at the sharp inner corner near {at}: shear stress has no finite peak there, and the value shown is that at a distance of {radius}. Draw the fillet to get the true peak.</source><translation>Die größte Spannung liegt an der scharfen Innenecke nahe {at}: Die Schubspannung hat dort keinen endlichen Größtwert, und gezeigt wird der Wert im Abstand {radius}. Zeichnen Sie die Ausrundung, um den wahren Größtwert zu erhalten.</translation></message>
<message><source>The plate model differs from the solid section: {differences}. Results that come from the plates may be as far off. Give the section by its centre lines, with thicknesses that bring it closer to the solid.</source><translation>Das Blechmodell weicht vom Konturmodell ab: {differences}. Ergebnisse aus dem Blechmodell können ebenso weit abweichen. Geben Sie den Querschnitt durch seine Mittellinien an, mit Dicken, die ihn dem Konturmodell näherbringen.</translation></message>
<message><source>The plate model is approximate: {differences}. So are results that come from the plates.</source><translation>Das Blechmodell ist eine Näherung: {differences}. Das gilt auch für Ergebnisse aus dem Blechmodell.</translation></message>
<message><source>The plate model's constants are left out: {reason}.</source><translation>Die Querschnittswerte des Blechmodells entfallen: {reason}.</translation></message>
<message><source>The plates misrepresent this section: their local and distortional values are only a guide.</source><translation>Das Blechmodell bildet diesen Querschnitt schlecht ab: Seine Werte für lokales Beulen und Forminstabilität sind nur ein Anhalt.</translation></message>
<message><source>The point of the section. With the shear centre, an axial force acts at the centroid</source><translation>Der Punkt des Querschnitts. Beim Schubmittelpunkt wirkt eine Normalkraft im Schwerpunkt</translation></message>
<message><source>The point of the signature curve</source><translation>Der Punkt der Signaturkurve</translation></message>
<message><source>The present size is the lightest of its family that passes.</source><translation>Die jetzige Größe ist die leichteste ausreichende ihrer Profilreihe.</translation></message>
<message><source>The profile is read from {layers}.</source><translation>Das Profil wird aus {layers} gelesen.</translation></message>
<message><source>The profile or member</source><translation>Das Profil oder der Stab</translation></message>
<message><source>The profile, member or schedule</source><translation>Das Profil, der Stab oder die Stabliste</translation></message>
<message><source>The radius is less than the depth: the closed forms are meant for flanges that lie well away from the centre of curvature. Use the curved beam's own elastic and limit moments.</source><translation>Der Radius ist kleiner als die Höhe: Die geschlossenen Formeln sind für Flansche gedacht, die weit vom Krümmungsmittelpunkt liegen. Verwenden Sie das elastische Grenzmoment und das Traglastmoment des gekrümmten Trägers selbst.</translation></message>
<message><source>The required forces are those of second order at λ times the loads, where the member is used up, divided by λ. The analysis takes α times those loads and 0.9·τb of the stiffness.</source><translation>Die erforderlichen Schnittgrößen sind die nach Theorie II. Ordnung beim λ-Fachen der Lasten, bei dem der Stab erschöpft ist, geteilt durch λ. Die Berechnung nimmt das α-Fache dieser Lasten und 0,9·τb der Steifigkeit.</translation></message>
<message><source>The same at {count} more places.</source><translation>Dasselbe an {count} weiteren Stellen.</translation></message>
<message><source>The schedule</source><translation>Die Stabliste</translation></message>
<message><source>The second shear centre of a section with cells is that of the walls' shear strain alone (Stüssi 1952). The member twists about it at a built-in end, and about points nearer to the classical shear centre further along.</source><translation>Der zweite Schubmittelpunkt eines Querschnitts mit Zellen ist der aus der Schubverzerrung der Wände allein (Stüssi 1952). Der Stab verdreht sich an einer Einspannung um ihn, und weiter entfernt um Punkte, die näher am klassischen Schubmittelpunkt liegen.</translation></message>
<message><source>The second shear centre, the diagrams over the walls, distortion, local buckling and curved beams use a plate model: the walls' midlines, without fillets. There is a warning if its area, J or Cw differs from the solid's by more than 5%.</source><translation>Der zweite Schubmittelpunkt, die Diagramme über den Wänden, Profilverformung, lokales Beulen und gekrümmte Träger verwenden ein Blechmodell: die Mittellinien der Wände, ohne Ausrundungen. Es wird gewarnt, wenn seine Fläche, J oder Cw um mehr als 5 % vom Konturmodell abweicht.</translation></message>
<message><source>The section has no distortional value: {reason}.</source><translation>Der Querschnitt hat keinen Wert für Forminstabilität: {reason}.</translation></message>
<message><source>The section has no walls: it buckles only as a whole.</source><translation>Der Querschnitt hat keine Wände: Er kann nur als Ganzes ausweichen.</translation></message>
<message><source>The section has so many walls that most are a single strip: their own bending and shear lag are rough. Simplify the section, or check those walls with a shell model.</source><translation>Der Querschnitt hat so viele Wände, dass die meisten nur ein Streifen sind: Ihre eigene Biegung und Schubverzerrung sind nur grob erfasst. Vereinfachen Sie den Querschnitt oder prüfen Sie diese Wände mit einem Schalenmodell.</translation></message>
<message><source>The section has too many walls to estimate its distortion: it is left out. Put diaphragms under point loads, or draw the section with fewer walls.</source><translation>Der Querschnitt hat zu viele Wände, um seine Profilverformung abzuschätzen: Sie ist nicht erfasst. Setzen Sie Querschotte unter Einzellasten oder zeichnen Sie den Querschnitt mit weniger Wänden.</translation></message>
<message><source>The section has too many walls to find a distortional mode that is no minimum. Read the curve at the unbraced length, or draw the section with fewer walls.</source><translation>Der Querschnitt hat zu viele Wände, um eine Forminstabilität zu finden, die kein Minimum ist. Lesen Sie die Kurve bei der ungestützten Länge ab oder zeichnen Sie den Querschnitt mit weniger Wänden.</translation></message>
<message><source>The section is a network of thin walls, each known by its midline and thickness. The area and the second moments sum the walls as rectangles, each with its own thickness term; overlaps at junctions are not taken off, and there are no fillets.</source><translation>Der Querschnitt ist ein Netz dünner Wände, jede gegeben durch Mittellinie und Dicke. Fläche und Trägheitsmomente summieren die Wände als Rechtecke, jedes mit seinem Eigenanteil aus der Dicke; Überlappungen an den Knoten werden nicht abgezogen, und es gibt keine Ausrundungen.</translation></message>
<message><source>The section is nearly flat: the walls' own thickness gives {share} of the minor second moment, which midline theory leaves out of the shear centre and the shear flows. Analyse the outline instead.</source><translation>Der Querschnitt ist fast eben: Die Dicke der Wände liefert {share} des kleinsten Hauptträgheitsmoments, was die Mittellinientheorie bei Schubmittelpunkt und Schubflüssen auslässt. Berechnen Sie stattdessen die Kontur.</translation></message>
<message><source>The section is taken as held against twisting all along the arc: it is not symmetric about the plane of curvature. If nothing holds it, it is weaker and more flexible: solve it with the twist free.</source><translation>Der Querschnitt gilt auf dem ganzen Bogen als gegen Verdrehen gehalten: Er ist nicht symmetrisch zur Krümmungsebene. Hält ihn nichts, ist er schwächer und weicher: Berechnen Sie ihn mit freier Verdrehung.</translation></message>
<message><source>The section is the effective one under these forces together.</source><translation>Der Querschnitt ist der wirksame unter diesen Schnittgrößen gemeinsam.</translation></message>
<message><source>The section lies in the x-y plane of its sketch, and the member runs along z; the axes are right-handed. Points are given in the sketch's coordinates. Second moments are about the centroid: Ixx = ∫y² dA, Iyy = ∫x² dA and Ixy = ∫x·y dA. The warping function ω is taken about the shear centre, with ∫ω dA = 0 and uz = −ω·φ′.</source><translation>Der Querschnitt liegt in der x-y-Ebene seiner Skizze, und der Stab verläuft in z; die Achsen bilden ein Rechtssystem. Punkte sind in den Koordinaten der Skizze angegeben. Die Trägheitsmomente beziehen sich auf den Schwerpunkt: Ixx = ∫y² dA, Iyy = ∫x² dA und Ixy = ∫x·y dA. Die Wölbfunktion ω bezieht sich auf den Schubmittelpunkt, mit ∫ω dA = 0 und uz = −ω·φ′.</translation></message>
<message><source>The section lies outside the limits of Table B4.1-1: it passes that of {symbols}, so the stricter factors of a rational analysis are the default.</source><translation>Der Querschnitt liegt außerhalb der Grenzen von Tabelle B4.1-1: Er überschreitet die für {symbols}, daher sind die strengeren Beiwerte einer ingenieurmäßigen Untersuchung voreingestellt.</translation></message>
<message><source>The section's mark, by the profile's name</source><translation>Die Position des Querschnitts, nach dem Namen des Profils</translation></message>
<message><source>The share of those loads that counts as mass</source><translation>Der Anteil dieser Lasten, der als Masse zählt</translation></message>
<message><source>The shear centre by thin-wall theory</source><translation>Der Schubmittelpunkt nach der Theorie dünnwandiger Stäbe</translation></message>
<message><source>The shear centre of shear strain alone</source><translation>Der Schubmittelpunkt aus der Schubverzerrung allein</translation></message>
<message><source>The shear centre, in global coordinates</source><translation>Der Schubmittelpunkt, in globalen Koordinaten</translation></message>
<message><source>The shear centre, the shear flows and Cw = ∫ω²·t ds are those of midline theory (Vlasov 1961). In closed cells the flows are made compatible, so that ∮q/t ds of each cell agrees with its twist. J is the cells' part by Bredt's theory, plus Σb·t³/3.</source><translation>Schubmittelpunkt, Schubflüsse und Cw = ∫ω²·t ds sind die der Mittellinientheorie (Wlassow 1961). In geschlossenen Zellen werden die Schubflüsse verträglich gemacht, sodass ∮q/t ds jeder Zelle zu ihrer Verdrillung passt. J ist der Anteil der Zellen nach Bredt plus Σb·t³/3.</translation></message>
<message><source>The shear stress of uniform torsion reaches its limit first.</source><translation>Die Schubspannung aus primärer Torsion erreicht ihren Grenzwert zuerst.</translation></message>
<message><source>The shear-deformable theory</source><translation>Die schubweiche Theorie</translation></message>
<message><source>The signature curve has no local minimum, as for an angle, whose legs buckle by twisting. It is read at a half-wavelength of {length}.</source><translation>Die Signaturkurve hat kein Minimum für lokales Beulen, wie bei einem Winkel, dessen Schenkel durch Verdrehen beulen. Sie wird bei einer Halbwellenlänge von {length} abgelesen.</translation></message>
<message><source>The signature curve has no local minimum: the buckling of the walls merges with a longer mode. The curve gives its factor at the unbraced length.</source><translation>Die Signaturkurve hat kein Minimum für lokales Beulen: Das Beulen der Wände geht in eine längere Eigenform über. Die Kurve liefert deren Faktor bei der ungestützten Länge.</translation></message>
<message><source>The signature curve has no {kind} minimum: the value is read at the half-wavelength at which that mode alone is critical, {length}.</source><translation>Die Signaturkurve hat kein Minimum der Art „{kind}“: Der Wert wird bei der Halbwellenlänge abgelesen, bei der diese Eigenform allein kritisch ist, {length}.</translation></message>
<message><source>The size that was drawn</source><translation>Die gezeichnete Größe</translation></message>
<message><source>The sketch, faces, edges or solid</source><translation>Die Skizze, Flächen, Kanten oder der Volumenkörper</translation></message>
<message><source>The slender web has no stiffener at {support}: EN 1993-1-5 gives its shear resistance only with one, so the lower one of EN 1993-1-3 is used. Add a stiffener, or check the web's bearing there.</source><translation>Der schlanke Steg hat bei {support} keine Steife: EN 1993-1-5 gibt seine Schubtragfähigkeit nur mit Steife an, daher wird die niedrigere nach EN 1993-1-3 verwendet. Fügen Sie eine Steife ein oder weisen Sie dort die Lasteinleitung in den Steg nach.</translation></message>
<message><source>The slender web is taken as stiffened at every support and diaphragm: provide stiffeners or cleats there, which are not checked.</source><translation>Der schlanke Steg gilt an jedem Lager und Querschott als ausgesteift: Sehen Sie dort Steifen oder Anschlusswinkel vor, die nicht nachgewiesen werden.</translation></message>
<message><source>The solid is of {name}, but the results are for another material. Take the material from the solid, or correct one of the two.</source><translation>Der Körper besteht aus {name}, doch die Ergebnisse gelten für ein anderes Material. Übernehmen Sie das Material vom Körper oder korrigieren Sie eines von beiden.</translation></message>
<message><source>The solid was replaced: these results are for {label} as it was before {successors} changed it. To analyse what is built, press Profile on that, or on its frame, and use the profile that it then has.</source><translation>Der Körper wurde ersetzt: Diese Ergebnisse gelten für {label} vor der Änderung durch {successors}. Um zu berechnen, was gebaut wird, klicken Sie dafür oder für seinen Rahmen auf Profil und verwenden Sie das Profil, das es dann hat.</translation></message>
<message><source>The solids that are no members, and why</source><translation>Die Körper, die keine Stäbe sind, und warum</translation></message>
<message><source>The solids whose material it takes</source><translation>Die Körper, deren Material übernommen wird</translation></message>
<message><source>The source is a solid of revolution</source><translation>Die Quelle ist ein Rotationskörper</translation></message>
<message><source>The span that it covers, or whose middle it takes</source><translation>Das Feld, über das es reicht oder in dessen Mitte es liegt</translation></message>
<message><source>The status, warnings and notes as data</source><translation>Status, Warnungen und Hinweise als Daten</translation></message>
<message><source>The supports</source><translation>Die Lager</translation></message>
<message><source>The theories that could solve the member</source><translation>Die Theorien, mit denen der Stab lösbar war</translation></message>
<message><source>The theories use unlike models: the rigid ones use the solid section, with its peaks of shear at inner corners. The distortional theory uses the plate model, which has none.</source><translation>Die Theorien verwenden verschiedene Modelle: Die mit starrer Kontur verwenden das Konturmodell, mit seinen Schubspitzen an Innenecken. Die Theorie mit Profilverformung verwendet das Blechmodell, das keine hat.</translation></message>
<message><source>The theory that gave the results</source><translation>Die Theorie, nach der die Ergebnisse berechnet sind</translation></message>
<message><source>The twist feeds on itself: finite rotations add {added} to the second-order stress, and the walls' bending, which is left out, adds more. Hold the twist more stiffly, or check it with a shell model.</source><translation>Die Verdrehung verstärkt sich selbst: Endliche Drehungen erhöhen die Spannung nach Theorie II. Ordnung um {added}, und die nicht erfasste Biegung der Wände erhöht sie weiter. Halten Sie die Verdrehung steifer oder prüfen Sie es mit einem Schalenmodell.</translation></message>
<message><source>The twist is held without a diaphragm at {support}: the walls' bending under its reaction is left out of the frequencies. A twist spring can stand for it.</source><translation>Die Verdrehung ist bei {support} ohne Querschott gehalten: Die Biegung der Wände unter der Lagerreaktion ist in den Frequenzen nicht erfasst. Eine Drehfeder kann sie ersetzen.</translation></message>
<message><source>The twist reaches {twist} at z = {z}: the theory holds for small rotations only. Hold the twist at more stations, or reduce the torque.</source><translation>Die Verdrehung erreicht {twist} bei z = {z}: Die Theorie gilt nur für kleine Drehungen. Halten Sie die Verdrehung an mehr Stellen oder verringern Sie das Torsionsmoment.</translation></message>
<message><source>The twist runs away: with finite rotations the member finds no equilibrium under these loads, though they are below its critical load. Hold its twist more stiffly, or reduce the loads.</source><translation>Die Verdrehung wächst unbegrenzt: Mit endlichen Drehungen findet der Stab unter diesen Lasten kein Gleichgewicht, obwohl sie unter seiner Verzweigungslast liegen. Halten Sie seine Verdrehung steifer oder verringern Sie die Lasten.</translation></message>
<message><source>The type of the stress field: A, B or C</source><translation>Der Typ des Spannungsfelds: A, B oder C</translation></message>
<message><source>The units that it was drawn in</source><translation>Die Einheiten, in denen gezeichnet wurde</translation></message>
<message><source>The utilisation is 1 over the factor on all forces that reaches the limit.</source><translation>Die Ausnutzung ist der Kehrwert des Faktors auf alle Schnittgrößen, bei dem die Grenze erreicht wird.</translation></message>
<message><source>The value of the largest size, in N, mm or MPa</source><translation>Der betragsgrößte Wert, in N, mm oder MPa</translation></message>
<message><source>The value of the largest size, in N, mm or radians</source><translation>Der betragsgrößte Wert, in N, mm oder Radiant</translation></message>
<message><source>The verdict does not cover {names}: it is kept to the loadings that it names.</source><translation>Der Nachweis erfasst {names} nicht: Er ist auf die Belastungen beschränkt, die er nennt.</translation></message>
<message><source>The verdict does not cover: {0}.</source><translation>Der Nachweis erfasst nicht: {0}.</translation></message>
<message><source>The view that is marked</source><translation>Die markierte Ansicht</translation></message>
<message><source>The view, to recompute after</source><translation>Die Ansicht, nach der neu berechnet wird</translation></message>
<message><source>The von Mises stress reaches {ratio} times the yield stress at z = {z}: the results are elastic only. Reduce the loads, or choose a stronger section.</source><translation>Die Vergleichsspannung erreicht bei z = {z} das {ratio}-Fache der Streckgrenze: Die Ergebnisse gelten nur elastisch. Verringern Sie die Lasten oder wählen Sie einen stärkeren Querschnitt.</translation></message>
<message><source>The wall at {at} would buckle in shear alone at a factor of about {factor}, but yield comes first.</source><translation>Die Wand bei {at} würde unter Schub allein bei einem Faktor von etwa {factor} beulen, doch vorher tritt Fließen ein.</translation></message>
<message><source>The wall gives way under the force at z = {z}, {at}: {bearing}, it adds roughly {deflection} to the deflection and {stress} to the stress there. Add a diaphragm there, or bring the force in over the webs.</source><translation>Die Wand gibt unter der Kraft bei z = {z}, {at} nach: Das erhöht {bearing} dort die Durchbiegung um etwa {deflection} und die Spannung um {stress}. Fügen Sie dort ein Querschott ein oder leiten Sie die Kraft über den Stegen ein.</translation></message>
<message><source>The wall may yield at the diaphragm or built-in section at z = {z}: the strips give a local {stress} there, and the peak leaves that out. Bring the loads in over the webs, or check that detail separately.</source><translation>Die Wand kann am Querschott oder eingespannten Querschnitt bei z = {z} fließen: Die Streifen ergeben dort örtlich {stress}, und der Größtwert lässt das aus. Leiten Sie die Lasten über den Stegen ein oder weisen Sie dieses Detail gesondert nach.</translation></message>
<message><source>The wall may yield under the force at z = {z}, {at}: it acts on a point of a wall, where the strips give {stress}, and the peak leaves that out. Give the load a bearing at least three wall thicknesses long, or add a diaphragm there.</source><translation>Die Wand kann unter der Kraft bei z = {z}, {at} fließen: Die Kraft wirkt auf einen Punkt einer Wand, wo die Streifen {stress} ergeben, und der Größtwert lässt das aus. Geben Sie der Last eine Lasteinleitungslänge von mindestens drei Wanddicken oder fügen Sie dort ein Querschott ein.</translation></message>
<message><source>The walls are divided into strips, in plane stress and Kirchhoff's plate bending, and the length into elements of degree five. So the outline deforms, and shear lag and the walls' transverse bending are included. The warping stress is all of the membrane stress that is not plane; the distortional stress is the part that a rigid outline would not have.</source><translation>Die Wände werden in Streifen mit ebenem Spannungszustand und Kirchhoffscher Plattenbiegung geteilt, die Länge in Elemente fünften Grades. So verformt sich die Kontur, und Schubverzerrung und Querbiegung der Wände sind enthalten. Die Wölbspannung ist der gesamte nicht ebene Anteil der Membranspannung; die Spannung aus Profilverformung ist der Anteil, den eine starre Kontur nicht hätte.</translation></message>
<message><source>The walls are too thick for plate theory at half-wavelengths below {length}: read the curve at longer ones.</source><translation>Bei Halbwellenlängen unter {length} sind die Wände zu dick für die Plattentheorie: Lesen Sie die Kurve bei größeren ab.</translation></message>
<message><source>The walls buckle at {factor} times these loads: the frequencies may be too high. Thicken the walls, or lower the loads.</source><translation>Die Wände beulen beim {factor}-Fachen dieser Lasten: Die Frequenzen können zu hoch sein. Machen Sie die Wände dicker oder verringern Sie die Lasten.</translation></message>
<message><source>The walls have modes of their own from about {frequency}: those are not listed.</source><translation>Die Wände haben ab etwa {frequency} eigene Eigenformen: Diese sind nicht aufgeführt.</translation></message>
<message><source>The walls may buckle first, at a factor of about {factor}: that is not counted, since the plates misrepresent this section. Give it by its centre lines, or check it with a solid model.</source><translation>Die Wände können zuerst beulen, bei einem Faktor von etwa {factor}: Das wird nicht gezählt, da das Blechmodell diesen Querschnitt schlecht abbildet. Geben Sie ihn durch seine Mittellinien an oder prüfen Sie ihn mit einem Volumenmodell.</translation></message>
<message><source>The walls' own vibration is not checked: {reason}. Check the walls separately.</source><translation>Die Eigenschwingung der Wände wird nicht geprüft: {reason}. Prüfen Sie die Wände gesondert.</translation></message>
<message><source>The warnings in one text, for a cell</source><translation>Die Warnungen in einem Text, für eine Zelle</translation></message>
<message><source>The weakest cut of {0} is not square, and regains s²·t/(4·p) per step: {1}.</source><translation>Der schwächste Schnitt von {0} ist nicht rechtwinklig und gewinnt je Versatz s²·t/(4·p) zurück: {1}.</translation></message>
<message><source>The web is slender enough to buckle before yielding. These moments leave that out: thicken the web, or check local buckling separately.</source><translation>Der Steg ist so schlank, dass er vor dem Fließen beulen kann. Diese Momente erfassen das nicht: Machen Sie den Steg dicker oder weisen Sie lokales Beulen gesondert nach.</translation></message>
<message><source>The web is too light to balance the flanges' full forces: the neutral axis lies at its edge, and the lower bound takes less from one flange.</source><translation>Der Steg ist zu schwach, um die vollen Flanschkräfte auszugleichen: Die Nulllinie liegt an seinem Rand, und die untere Schranke setzt einen Flansch geringer an.</translation></message>
<message><source>The web yields under the flanges' pressure: they would put a radial stress of {share} times fy in it, which the theory assumes to be below yield. Use only the lower bound, which takes the flange forces that the web can bear, or thicken the web.</source><translation>Der Steg fließt unter dem Druck der Flansche: Sie würden in ihm eine Radialspannung vom {share}-Fachen von fy erzeugen, die die Theorie unter der Streckgrenze voraussetzt. Verwenden Sie nur die untere Schranke, die die vom Steg aufnehmbaren Flanschkräfte ansetzt, oder machen Sie den Steg dicker.</translation></message>
<message><source>The whole member buckles with a deforming outline, most at z = {z}: take the critical moment or force from this factor, not from the global one.</source><translation>Der ganze Stab weicht mit sich verformender Kontur aus, am stärksten bei z = {z}: Bestimmen Sie das ideale Biegedrillknickmoment oder die Verzweigungslast aus diesem Faktor, nicht aus dem globalen.</translation></message>
<message><source>The whole member is also solved with an outline that deforms, under its real normal, shear and transverse stresses and with its supports at their real points. That finds a flange that buckles by bending the web, which counts as distortional, and a web that buckles in shear or under a load, which counts as local. Web crippling by yield is not included.</source><translation>Der ganze Stab wird auch mit verformbarer Kontur gelöst, unter seinen wirklichen Normal-, Schub- und Querspannungen und mit seinen Lagern an ihren wirklichen Punkten. So findet sich ein Flansch, der unter Verbiegung des Stegs ausweicht, was als Forminstabilität zählt, und ein Steg, der unter Schub oder unter einer Last beult, was als lokal zählt. Plastisches Stauchen des Stegs ist nicht enthalten.</translation></message>
<message><source>The worst buckling curves are taken: the shape does not tell whether it is rolled, hot-finished, welded or cold-formed. Its fabrication can be set.</source><translation>Es werden die ungünstigsten Knicklinien angesetzt: Die Form lässt nicht erkennen, ob sie gewalzt, warmgefertigt, geschweißt oder kaltgeformt ist. Die Herstellung lässt sich einstellen.</translation></message>
<message><source>The yield stress is too high: {grade} has {own} in this section's thickest wall, not {given}. Make the steel for this section.</source><translation>Die Streckgrenze ist zu hoch: {grade} hat in der dicksten Wand dieses Querschnitts {own}, nicht {given}. Erzeugen Sie den Stahl für diesen Querschnitt.</translation></message>
<message><source>The {kind} buckling stress is {ratio} times the yield stress: the result is elastic only.</source><translation>Die kritische Spannung ({kind}) ist das {ratio}-Fache der Streckgrenze: Das Ergebnis gilt nur elastisch.</translation></message>
<message><source>The {kind} factor is on the safe side: it takes the stresses at z = {z} to act all along, with no help from braces or diaphragms.</source><translation>Der Faktor ({kind}) liegt auf der sicheren Seite: Er setzt die Spannungen bei z = {z} auf ganzer Länge an, ohne Hilfe von Abstützungen oder Querschotten.</translation></message>
<message><source>The {kind} half-wavelength of {length} is longer than the member: that factor is too low, and the curve gives a closer one at the member's length.</source><translation>Die Halbwellenlänge ({kind}) von {length} ist länger als der Stab: Dieser Faktor ist zu niedrig, und die Kurve liefert bei der Stablänge einen genaueren.</translation></message>
<message><source>Theories</source><translation>Theorien</translation></message>
<message><source>Theory</source><translation>Theorie</translation></message>
<message><source>Theory and assumptions</source><translation>Theorie und Annahmen</translation></message>
<message><source>Theory used</source><translation>Verwendete Theorie</translation></message>
<message><source>There are warnings below the plots.</source><translation>Unter den Diagrammen stehen Warnungen.</translation></message>
<message><source>There is a gap of {gap} between {first} and {second} at {at}, so they are not joined. Close it unless it is a slit.</source><translation>Zwischen {first} und {second} ist bei {at} eine Lücke von {gap}, daher sind sie nicht verbunden. Schließen Sie sie, sofern sie kein Schlitz ist.</translation></message>
<message><source>There is no mode with a rigid outline: the member buckles by deforming its section, at a factor of {factor}.</source><translation>Es gibt keine Eigenform mit starrer Kontur: Der Stab wird durch Verformung seines Querschnitts instabil, bei einem Faktor von {factor}.</translation></message>
<message><source>There is no mode {number} to show.</source><translation>Es gibt keine Eigenform {number} zum Anzeigen.</translation></message>
<message><source>There is no result: {reason}.</source><translation>Es gibt kein Ergebnis: {reason}.</translation></message>
<message><source>There is no {kind} mode to show.</source><translation>Es gibt keine Eigenform der Art „{kind}“ zum Anzeigen.</translation></message>
<message><source>These forces compress no wall, so they cannot buckle the section.</source><translation>Diese Schnittgrößen drücken keine Wand, können den Querschnitt also nicht beulen lassen.</translation></message>
<message><source>These loads cannot buckle the member as a whole, but its walls buckle at a factor of {factor}.</source><translation>Unter diesen Lasten kann der Stab nicht als Ganzes ausweichen, doch seine Wände beulen bei einem Faktor von {factor}.</translation></message>
<message><source>These loads cannot buckle the member as a whole.</source><translation>Unter diesen Lasten kann der Stab nicht als Ganzes ausweichen.</translation></message>
<message><source>Thickness</source><translation>Dicke</translation></message>
<message><source>Thickness of all walls without their own</source><translation>Dicke aller Wände ohne eigene Dicke</translation></message>
<message><source>Thickness of the plate</source><translation>Dicke des Blechs</translation></message>
<message><source>Thickness of the walls that were picked for it</source><translation>Dicke der dafür gewählten Wände</translation></message>
<message><source>Thickness {0}</source><translation>Dicke {0}</translation></message>
<message><source>Thin-walled beams: shear centre, torsion, stresses and buckling</source><translation>Dünnwandige Stäbe: Schubmittelpunkt, Torsion, Spannungen und Stabilität</translation></message>
<message><source>ThinWall</source><translation>ThinWall</translation></message>
<message><source>ThinWall loadings</source><translation>ThinWall-Belastungen</translation></message>
<message><source>ThinWall model</source><translation>ThinWall-Modell</translation></message>
<message><source>ThinWall needs {packages}. {advice}:
{command}
Install in ThinWall's README has the ways for pip, Debian, the Addon Manager, Flatpak and Snap.</source><translation>ThinWall benötigt {packages}. {advice}:
{command}
Der Abschnitt „Install“ im README von ThinWall nennt die Wege für pip, Debian, den Addon-Manager, Flatpak und Snap.</translation></message>
<message><source>ThinWall output</source><translation>ThinWall-Ausgabe</translation></message>
<message><source>ThinWall results</source><translation>ThinWall-Ergebnisse</translation></message>
<message><source>This is under {loading}: it governs in the envelope that the member shows.</source><translation>Dies gilt unter {loading}: Diese Belastung ist in der Einhüllenden maßgebend, die der Stab zeigt.</translation></message>
<message><source>This mode cannot occur, or only far above the yield stress.</source><translation>Diese Eigenform kann nicht oder erst weit über der Streckgrenze auftreten.</translation></message>
<message><source>This report</source><translation>Dieser Bericht</translation></message>
<message><source>Those of the members</source><translation>Die der Stäbe</translation></message>
<message><source>Those to cover; empty is all strength combinations</source><translation>Die zu erfassenden; leer heißt alle Kombinationen der Tragfähigkeit</translation></message>
<message><source>Through</source><translation>Über</translation></message>
<message><source>Title</source><translation>Titel</translation></message>
<message><source>To</source><translation>Bis</translation></message>
<message><source>To end</source><translation>Bis zum Ende</translation></message>
<message><source>To read it as drawn, choose its layer: {layer}</source><translation>Um es wie gezeichnet zu lesen, wählen Sie seinen Layer: {layer}</translation></message>
<message><source>To the far end</source><translation>Bis zum Stabende</translation></message>
<message><source>To x</source><translation>Bis x</translation></message>
<message><source>Toe radius</source><translation>Kantenradius</translation></message>
<message><source>Top of web</source><translation>Steg oben</translation></message>
<message><source>Top thickness</source><translation>Dicke oben</translation></message>
<message><source>Top width</source><translation>Breite oben</translation></message>
<message><source>Torque</source><translation>Torsionsmoment</translation></message>
<message><source>Torque about the member's axis, right-handed</source><translation>Torsionsmoment um die Stabachse, rechtsdrehend</translation></message>
<message><source>Torque at the end</source><translation>Torsionsmoment am Ende</translation></message>
<message><source>Torque per length where it ends</source><translation>Torsionsmoment je Länge an seinem Ende</translation></message>
<message><source>Torque per length, right-handed</source><translation>Torsionsmoment je Länge, rechtsdrehend</translation></message>
<message><source>Torsion</source><translation>Torsion</translation></message>
<message><source>Torsion axis</source><translation>Torsionsachse</translation></message>
<message><source>Torsion constant</source><translation>Torsionsträgheitsmoment</translation></message>
<message><source>Torsional buckling</source><translation>Drillknicken</translation></message>
<message><source>Torsional-flexural buckling</source><translation>Biegedrillknicken unter Druck</translation></message>
<message><source>Total mass</source><translation>Gesamtmasse</translation></message>
<message><source>Track</source><translation>U-Schiene</translation></message>
<message><source>Transverse bending moment</source><translation>Querbiegemoment</translation></message>
<message><source>Transverse stress</source><translation>Querspannung</translation></message>
<message><source>Travel end</source><translation>Fahrwegende</translation></message>
<message><source>Travel limited</source><translation>Fahrweg begrenzt</translation></message>
<message><source>Travel start</source><translation>Fahrweganfang</translation></message>
<message><source>Turns the midlines of an outline into a sketch that can be edited.</source><translation>Macht aus den Mittellinien einer Kontur eine bearbeitbare Skizze.</translation></message>
<message><source>Twist</source><translation>Verdrehung</translation></message>
<message><source>Twist held</source><translation>Verdrehung gehalten</translation></message>
<message><source>Twists</source><translation>Verdrehungen</translation></message>
<message><source>Two equal spans</source><translation>Zwei gleiche Felder</translation></message>
<message><source>Type a case…</source><translation>Lastfall eingeben…</translation></message>
<message><source>Type a kind…</source><translation>Art eingeben…</translation></message>
<message><source>Type a name…</source><translation>Name eingeben…</translation></message>
<message><source>Type a row, such as Dead, Tab, Tab, 5, Enter, or paste rows.</source><translation>Eine Zeile eingeben, etwa Ständig, Tab, Tab, 5, Enter, oder Zeilen einfügen.</translation></message>
<message><source>Type of stress field</source><translation>Typ des Spannungsfelds</translation></message>
<message><source>U1 is the utilisation in first order, and λcr the critical factor.</source><translation>U1 ist die Ausnutzung nach Theorie I. Ordnung und λcr der Verzweigungslastfaktor.</translation></message>
<message><source>Under</source><translation>Belastung</translation></message>
<message><source>Under loads</source><translation>Unter Lasten</translation></message>
<message><source>Under {0}</source><translation>Unter {0}</translation></message>
<message><source>Unequal Z</source><translation>Z ungleich</translation></message>
<message><source>Uniform torque</source><translation>Primäres Torsionsmoment</translation></message>
<message><source>Unit</source><translation>Einheit</translation></message>
<message><source>Units</source><translation>Einheiten</translation></message>
<message><source>Units: {unit}.</source><translation>Einheiten: {unit}.</translation></message>
<message><source>Up to 1 passes</source><translation>Bis 1 erfüllt</translation></message>
<message><source>Uplift Fy</source><translation>Abhebende Kraft Fy</translation></message>
<message><source>Use</source><translation>Ausn.</translation></message>
<message><source>Use "distortional"</source><translation>„Profilverformung“ verwenden</translation></message>
<message><source>Use "shear-deformable"</source><translation>„schubweich“ verwenden</translation></message>
<message><source>Use second order</source><translation>Theorie II. Ordnung verwenden</translation></message>
<message><source>Utilisation</source><translation>Ausnutzung</translation></message>
<message><source>Utilisation along the member</source><translation>Ausnutzung entlang des Stabs</translation></message>
<message><source>Utilisation under each loading</source><translation>Ausnutzung unter jeder Belastung</translation></message>
<message><source>V is the force in the wall at {at}, from shear and torque. Diaphragms and folds in a web do not count as stiffeners: hp is the whole web's width.</source><translation>V ist die Kraft in der Wand bei {at}, aus Querkraft und Torsion. Querschotte und Kantungen im Steg zählen nicht als Steifen: hp ist die ganze Stegbreite.</translation></message>
<message><source>VEd is the force in the wall, with that of a torque. The flanges add nothing.</source><translation>VEd ist die Kraft in der Wand, einschließlich der aus Torsion. Die Flansche tragen nichts bei.</translation></message>
<message><source>Value</source><translation>Wert</translation></message>
<message><source>Values exceed the set range</source><translation>Werte überschreiten den eingestellten Bereich</translation></message>
<message><source>Vary linearly from start to end</source><translation>Linear vom Anfang zum Ende verändern</translation></message>
<message><source>Varying</source><translation>Veränderlich</translation></message>
<message><source>Verdict</source><translation>Nachweisergebnis</translation></message>
<message><source>Vertex</source><translation>Knotenpunkt</translation></message>
<message><source>Vibration</source><translation>Schwingung</translation></message>
<message><source>Vibration mode</source><translation>Schwingungsform</translation></message>
<message><source>Vierendeel</source><translation>Vierendeel</translation></message>
<message><source>View</source><translation>Ansicht</translation></message>
<message><source>Vlasov</source><translation>Wlassow</translation></message>
<message><source>Vlasov's theory</source><translation>Theorie von Wlassow</translation></message>
<message><source>Vlasov's theory leaves out the shear strain of the walls: in a closed section this overstates the warping stresses. Use "shear-deformable".</source><translation>Die Theorie von Wlassow erfasst die Schubverzerrung der Wände nicht: Bei einem geschlossenen Querschnitt überschätzt das die Wölbspannungen. Verwenden Sie „schubweich“.</translation></message>
<message><source>Von mises stresses</source><translation>Vergleichsspannungen</translation></message>
<message><source>Wall</source><translation>Wand</translation></message>
<message><source>Wall groups</source><translation>Wandgruppen</translation></message>
<message><source>Wall places</source><translation>Wandlagen</translation></message>
<message><source>Walls buckle</source><translation>Wände beulen</translation></message>
<message><source>Walls with a thickness of their own were replaced, so {walls} now has the common thickness. Pick it and give it a thickness to settle that.</source><translation>Wände mit eigener Dicke wurden ersetzt, daher gilt für {walls} jetzt die gemeinsame Dicke. Wählen Sie die Wand und geben Sie ihr eine Dicke, um das zu klären.</translation></message>
<message><source>Walls with their own thickness</source><translation>Wände mit eigener Dicke</translation></message>
<message><source>Warning</source><translation>Warnung</translation></message>
<message><source>Warning text</source><translation>Warnungstext</translation></message>
<message><source>Warnings</source><translation>Warnungen</translation></message>
<message><source>Warnings and notes</source><translation>Warnungen und Hinweise</translation></message>
<message><source>Warnings below</source><translation>Warnungen unten</translation></message>
<message><source>Warnings, as given in the summary</source><translation>Warnungen, wie in der Zusammenfassung angegeben</translation></message>
<message><source>Warping</source><translation>Verwölbung</translation></message>
<message><source>Warping constant</source><translation>Wölbwiderstand</translation></message>
<message><source>Warping dies away within {decay}: that is much less than the section's size, so Vlasov's stresses at restraints and torques are unreliable. Use "shear-deformable".</source><translation>Die Verwölbung klingt innerhalb von {decay} ab: Das ist viel weniger als die Querschnittsgröße, daher sind die Spannungen nach Wlassow an Halterungen und Torsionsmomenten unzuverlässig. Verwenden Sie „schubweich“.</translation></message>
<message><source>Warping function ω</source><translation>Wölbfunktion ω</translation></message>
<message><source>Warping normal stress</source><translation>Wölbnormalspannung</translation></message>
<message><source>Warping stresses</source><translation>Wölbspannungen</translation></message>
<message><source>Warping torque</source><translation>Wölbtorsionsmoment</translation></message>
<message><source>Web thickness</source><translation>Stegdicke</translation></message>
<message><source>What counts as 1, in N, mm or MPa; 0 is the yield stress, over √3 for shear</source><translation>Was als 1 zählt, in N, mm oder MPa; 0 ist die Streckgrenze, bei Schub geteilt durch √3</translation></message>
<message><source>What is added to the member is left out: {additions}.</source><translation>Anbauteile des Stabs sind nicht erfasst: {additions}.</translation></message>
<message><source>What is added to the member, and is left out</source><translation>Anbauteile des Stabs, die nicht erfasst sind</translation></message>
<message><source>What is checked, by its size</source><translation>Was nachgewiesen wird, dem Betrag nach</translation></message>
<message><source>What is drawn</source><translation>Was gezeichnet wird</translation></message>
<message><source>What is plotted</source><translation>Was aufgetragen wird</translation></message>
<message><source>What is plotted over the walls</source><translation>Was über den Wänden aufgetragen wird</translation></message>
<message><source>What is shown</source><translation>Was gezeigt wird</translation></message>
<message><source>What is worth knowing, but asks for no action</source><translation>Was wissenswert ist, aber kein Handeln verlangt</translation></message>
<message><source>What it carries when it vibrates</source><translation>Was er beim Schwingen trägt</translation></message>
<message><source>What it was generated from</source><translation>Woraus sie erzeugt wurde</translation></message>
<message><source>What its case is, for generated combinations</source><translation>Was ihr Lastfall ist, für erzeugte Kombinationen</translation></message>
<message><source>What its spans know it by</source><translation>Woran seine Felder es erkennen</translation></message>
<message><source>What places it along the member. Typing a station ends any other</source><translation>Was die Lage am Stab bestimmt. Die Eingabe einer Stelle hebt jede andere Art auf</translation></message>
<message><source>What that was when last seen</source><translation>Was das zuletzt war</translation></message>
<message><source>What the case is, for generated combinations</source><translation>Was der Lastfall ist, für erzeugte Kombinationen</translation></message>
<message><source>What the solid is called</source><translation>Wie der Körper heißt</translation></message>
<message><source>What the solid is known by</source><translation>Woran der Körper erkannt wird</translation></message>
<message><source>What the verdict does not cover</source><translation>Was der Nachweis nicht erfasst</translation></message>
<message><source>What was in doubt when the file was read</source><translation>Was beim Lesen der Datei zweifelhaft war</translation></message>
<message><source>Whatever the member's own order, a check of a stress, force or movement takes second order where that adds over 5%, and one of a deflection includes shear deformation. It fails on a member that has buckled, with a utilisation of at least the loads over the critical load.</source><translation>Unabhängig von der Ordnung des Stabs rechnet ein Nachweis einer Spannung, Kraft oder Verformung nach Theorie II. Ordnung, wo das über 5 % hinzufügt, und ein Nachweis der Durchbiegung enthält die Schubverformung. Bei einem instabilen Stab ist er nicht erfüllt, mit einer Ausnutzung von mindestens Last durch Verzweigungslast.</translation></message>
<message><source>Where it ends along the member</source><translation>Wo es am Stab endet</translation></message>
<message><source>Where it is</source><translation>Wo es liegt</translation></message>
<message><source>Where it is, in global coordinates</source><translation>Wo es liegt, in globalen Koordinaten</translation></message>
<message><source>Where it starts along the member</source><translation>Wo es am Stab beginnt</translation></message>
<message><source>Where the governing value occurs</source><translation>Wo der maßgebende Wert auftritt</translation></message>
<message><source>Where the member is cut</source><translation>Wo der Stab geschnitten wird</translation></message>
<message><source>Where the member starts and ends within mitres and other end cuts</source><translation>Wo der Stab innerhalb von Gehrungen und anderen Anschnitten beginnt und endet</translation></message>
<message><source>Where the results need care</source><translation>Wo die Ergebnisse Vorsicht verlangen</translation></message>
<message><source>Where the von Mises stress is largest</source><translation>Wo die Vergleichsspannung am größten ist</translation></message>
<message><source>Where the von Mises stress σv is largest: the net section's normal stress σ, and what the chords' bending under shear adds to it (Vierendeel).</source><translation>Wo die Vergleichsspannung σv am größten ist: die Normalspannung σ des Nettoquerschnitts und was die Biegung der Gurte unter Querkraft hinzufügt (Vierendeel).</translation></message>
<message><source>Where the walls last were</source><translation>Wo die Wände zuletzt lagen</translation></message>
<message><source>Where to cut, from the solid's start</source><translation>Wo geschnitten wird, vom Anfang des Körpers aus</translation></message>
<message><source>Whether the edges are the walls' centre lines or the outline of the material</source><translation>Ob die Kanten die Mittellinien der Wände oder die Kontur des Materials sind</translation></message>
<message><source>Which global mode, counted from the lowest</source><translation>Welche globale Eigenform, von der niedrigsten an gezählt</translation></message>
<message><source>Which kind of buckling has the lowest factor</source><translation>Welcher Stabilitätsfall den niedrigsten Faktor hat</translation></message>
<message><source>Which mode is drawn, counted from the lowest</source><translation>Welche Eigenform gezeichnet wird, von der niedrigsten an gezählt</translation></message>
<message><source>Which of its pages this is</source><translation>Welche seiner Seiten dies ist</translation></message>
<message><source>Which of several separate parts; 0 if only one</source><translation>Welches von mehreren getrennten Teilen; 0 bei nur einem</translation></message>
<message><source>Which solid of the source, from 1</source><translation>Welcher Körper der Quelle, ab 1</translation></message>
<message><source>Which stresses</source><translation>Welche Spannungen</translation></message>
<message><source>Which way the limit acts</source><translation>In welche Richtung der Grenzwert wirkt</translation></message>
<message><source>Width</source><translation>Breite</translation></message>
<message><source>Width on paper</source><translation>Breite auf dem Papier</translation></message>
<message><source>With a rigid outline, the normal stress is that of N, Mx and My on a plane section, plus the warping stress B·ω/Cw. The shear stress sums those of Vx, Vy, the uniform torque and the warping torque. The von Mises stress is √(σ² − σ·σs + σs² + 3τ²), where σs, across the member, is zero unless the outline distorts.</source><translation>Bei starrer Kontur ist die Normalspannung die aus N, Mx und My am ebenen Querschnitt plus die Wölbspannung B·ω/Cw. Die Schubspannung summiert die aus Vx, Vy, dem primären Torsionsmoment und dem Wölbtorsionsmoment. Die Vergleichsspannung nach von Mises ist √(σ² − σ·σs + σs² + 3τ²), wobei σs, quer zum Stab, null ist, solange sich die Kontur nicht verformt.</translation></message>
<message><source>With diaphragms (example)</source><translation>Mit Querschotten</translation></message>
<message><source>Without a name of its own, it is called by what it is</source><translation>Ohne eigenen Namen heißt es nach dem, was es ist</translation></message>
<message><source>Without a name, it is called by its factors</source><translation>Ohne Namen heißt sie nach ihren Beiwerten</translation></message>
<message><source>Without diaphragms (example)</source><translation>Ohne Querschotte</translation></message>
<message><source>Working…</source><translation>Berechnung läuft…</translation></message>
<message><source>Writes all results as CSV or JSON.</source><translation>Schreibt alle Ergebnisse als CSV oder JSON.</translation></message>
<message><source>Writes the input, theory, results and checks into one PDF or HTML file.</source><translation>Schreibt Eingabe, Theorie, Ergebnisse und Nachweise in eine PDF- oder HTML-Datei.</translation></message>
<message><source>Written</source><translation>Erstellt</translation></message>
<message><source>X</source><translation>X</translation></message>
<message><source>Y</source><translation>Y</translation></message>
<message><source>Yield stress</source><translation>Streckgrenze</translation></message>
<message><source>Yield stress fy; 0 if it is not known</source><translation>Streckgrenze fy; 0, wenn unbekannt</translation></message>
<message><source>Young's modulus</source><translation>E-Modul</translation></message>
<message><source>Young's modulus E</source><translation>Elastizitätsmodul E</translation></message>
<message><source>Youngs modulus</source><translation>E-Modul</translation></message>
<message><source>Zero everywhere.</source><translation>Überall null.</translation></message>
<message><source>Zero throughout: {0}.</source><translation>Durchgehend null: {0}.</translation></message>
<message><source>Zigzag through {holes}</source><translation>Zickzack durch {holes}</translation></message>
<message><source>a box only {length} long is a ring, not a girder</source><translation>ein nur {length} langer Kasten ist ein Ring, kein Träger</translation></message>
<message><source>a coordinate is not a finite number</source><translation>eine Koordinate ist keine endliche Zahl</translation></message>
<message><source>a corner of the net cut at z = {z} is not finite</source><translation>eine Ecke des Nettoschnitts bei z = {z} ist nicht endlich</translation></message>
<message><source>a curved beam needs a profile with either a radius or an arc, or a revolved solid</source><translation>ein gekrümmter Träger braucht ein Profil mit entweder einem Radius oder einem Bogen, oder einen Rotationskörper</translation></message>
<message><source>a curved beam's efficiency curve</source><translation>die Wirkungsgradkurve eines gekrümmten Trägers</translation></message>
<message><source>a curved beam's strength needs the material's yield stress fy</source><translation>die Tragfähigkeit eines gekrümmten Trägers braucht die Streckgrenze fy des Materials</translation></message>
<message><source>a field such as result.field()</source><translation>ein Feld wie result.field()</translation></message>
<message><source>a figure of this size has no room on {label}, even if that were empty: make it smaller, or give a position</source><translation>eine Abbildung dieser Größe hat auf {label} keinen Platz, selbst wenn das Blatt leer wäre: Verkleinern Sie sie oder geben Sie eine Position an</translation></message>
<message><source>a figure's sides must be {least} to {most} long, not {width} and {height}</source><translation>die Seiten einer Abbildung müssen {least} bis {most} lang sein, nicht {width} und {height}</translation></message>
<message><source>a flat section has no room for a diaphragm of a given thickness</source><translation>ein ebener Querschnitt hat keinen Platz für ein Querschott gegebener Dicke</translation></message>
<message><source>a gap of {gap}</source><translation>eine Lücke von {gap}</translation></message>
<message><source>a half-wavelength of {length} is out of range: for this section it must lie between {low} and {high}</source><translation>eine Halbwellenlänge von {length} liegt außerhalb des Bereichs: Für diesen Querschnitt muss sie zwischen {low} und {high} liegen</translation></message>
<message><source>a hatch on {layers} fills what the outlines make a hole</source><translation>eine Schraffur auf {layers} füllt, was nach den Konturen ein Loch ist</translation></message>
<message><source>a hole's diameter</source><translation>der Durchmesser eines Lochs</translation></message>
<message><source>a length of {length} is out of range: check the units</source><translation>eine Länge von {length} liegt außerhalb des Bereichs: Prüfen Sie die Einheiten</translation></message>
<message><source>a lumped area</source><translation>eine Punktfläche</translation></message>
<message><source>a lumped area has no shape that the rules could judge. Draw it as walls</source><translation>eine Punktfläche hat keine Form, die die Regeln beurteilen könnten. Zeichnen Sie sie als Wände</translation></message>
<message><source>a material of the grade {grade} is made by steel(grade, thickness)</source><translation>ein Material der Sorte {grade} wird mit steel(grade, thickness) erzeugt</translation></message>
<message><source>a member can have {most} spans at most</source><translation>ein Stab kann höchstens {most} Felder haben</translation></message>
<message><source>a position on {wall} must lie between 0 and 1</source><translation>eine Position auf {wall} muss zwischen 0 und 1 liegen</translation></message>
<message><source>a profile is made from objects of a document, not from {given}</source><translation>ein Profil wird aus Objekten eines Dokuments erstellt, nicht aus {given}</translation></message>
<message><source>a profile needs a sketch, a face, a solid or edges as its source</source><translation>ein Profil braucht eine Skizze, eine Fläche, einen Volumenkörper oder Kanten als Quelle</translation></message>
<message><source>a radius of {radius} is out of range for a section {size} across</source><translation>ein Radius von {radius} liegt für einen {size} großen Querschnitt außerhalb des Bereichs</translation></message>
<message><source>a radius of {radius} puts the centre of curvature inside the section, which reaches {reach} from its centroid at {at}</source><translation>ein Radius von {radius} legt den Krümmungsmittelpunkt in den Querschnitt, der {reach} weit von seinem Schwerpunkt bei {at} reicht</translation></message>
<message><source>a radius of {radius} puts the centre of curvature inside the section: it must be more than half the depth, {half}</source><translation>ein Radius von {radius} legt den Krümmungsmittelpunkt in den Querschnitt: Er muss größer als die halbe Höhe sein, {half}</translation></message>
<message><source>a second moment is {read} against {other}</source><translation>ein Trägheitsmoment ist {read} gegenüber {other}</translation></message>
<message><source>a section has no stations: give a member's result, or leave out z</source><translation>ein Querschnitt hat keine Stellen: Geben Sie das Ergebnis eines Stabs an oder lassen Sie z weg</translation></message>
<message><source>a section needs at least one plate</source><translation>ein Querschnitt braucht mindestens ein Blech</translation></message>
<message><source>a section {size} across with walls from {thinnest} to {thickest} thick is out of range: check the units</source><translation>ein {size} großer Querschnitt mit Wanddicken von {thinnest} bis {thickest} liegt außerhalb des Bereichs: Prüfen Sie die Einheiten</translation></message>
<message><source>a self-weight cannot act span by span</source><translation>ein Eigengewicht kann nicht feldweise wirken</translation></message>
<message><source>a signature curve</source><translation>eine Signaturkurve</translation></message>
<message><source>a signature curve needs a load: give n, mx, my or bimoment</source><translation>eine Signaturkurve braucht eine Last: Geben Sie n, mx, my oder bimoment an</translation></message>
<message><source>a size is named by a text such as "IPE 300", not {given}</source><translation>eine Größe wird durch einen Text wie "IPE 300" benannt, nicht durch {given}</translation></message>
<message><source>a slot's corner radius</source><translation>der Eckradius eines Langlochs</translation></message>
<message><source>a slot's length</source><translation>die Länge eines Langlochs</translation></message>
<message><source>a slot's width</source><translation>die Breite eines Langlochs</translation></message>
<message><source>a span</source><translation>ein Feld</translation></message>
<message><source>a stiffness cannot be negative</source><translation>eine Steifigkeit kann nicht negativ sein</translation></message>
<message><source>a sweep needs values, and ThinWall results that depend on {label}</source><translation>eine Parameterstudie braucht Werte und ThinWall-Ergebnisse, die von {label} abhängen</translation></message>
<message><source>a tube this thin may buckle in shear as a shell, which is EN 1993-1-6</source><translation>ein so dünnes Rohr kann unter Schub als Schale beulen, wofür EN 1993-1-6 gilt</translation></message>
<message><source>a tube with d/t = {ratio}, above {limit}, buckles as a shell, and EN 1993-1-6 is not implemented. Make its wall thicker</source><translation>ein Rohr mit d/t = {ratio}, über {limit}, beult als Schale, und EN 1993-1-6 ist nicht umgesetzt. Machen Sie seine Wand dicker</translation></message>
<message><source>a value of {name}</source><translation>ein Wert von {name}</translation></message>
<message><source>about {0}</source><translation>um {0}</translation></message>
<message><source>all edges are shorter than the gap tolerance of {tolerance}</source><translation>alle Kanten sind kürzer als die Lückentoleranz von {tolerance}</translation></message>
<message><source>all of the section's area lies on one line, so it cannot carry bending about that line: give the walls a thickness, or add a lumped area off the line</source><translation>die gesamte Querschnittsfläche liegt auf einer Linie und kann daher keine Biegung um diese Linie aufnehmen: Geben Sie den Wänden eine Dicke oder fügen Sie eine Punktfläche abseits der Linie hinzu</translation></message>
<message><source>all walls</source><translation>alle Wände</translation></message>
<message><source>along {0}</source><translation>in {0}</translation></message>
<message><source>an I-beam with dimensions from {least} to {most} is out of range: check the units</source><translation>ein I-Träger mit Abmessungen von {least} bis {most} liegt außerhalb des Bereichs: Prüfen Sie die Einheiten</translation></message>
<message><source>an edge of {label}</source><translation>eine Kante von {label}</translation></message>
<message><source>an efficiency curve needs at least one radius</source><translation>eine Wirkungsgradkurve braucht mindestens einen Radius</translation></message>
<message><source>an ellipse as deep as it is wide is a round tube</source><translation>eine Ellipse, die so hoch wie breit ist, ist ein Rundrohr</translation></message>
<message><source>an envelope needs one or more results of a member</source><translation>eine Einhüllende braucht ein oder mehrere Ergebnisse eines Stabs</translation></message>
<message><source>an imperfection acts only in second order: give order=2 as well</source><translation>eine Imperfektion wirkt nur nach Theorie II. Ordnung: Geben Sie auch order=2 an</translation></message>
<message><source>an opening's name must be a text, not {given}</source><translation>der Name einer Öffnung muss ein Text sein, nicht {given}</translation></message>
<message><source>an outline on {layers} may be a remark or an edge</source><translation>eine Kontur auf {layers} kann eine Anmerkung oder eine Kante sein</translation></message>
<message><source>and</source><translation>und</translation></message>
<message><source>angle</source><translation>Winkel</translation></message>
<message><source>another member lies beside it at z = {z}</source><translation>ein anderer Stab liegt bei z = {z} daneben</translation></message>
<message><source>area</source><translation>Fläche</translation></message>
<message><source>arrows</source><translation>Pfeile</translation></message>
<message><source>as given</source><translation>wie angegeben</translation></message>
<message><source>as placed</source><translation>wie eingegeben</translation></message>
<message><source>as the file states</source><translation>laut Datei</translation></message>
<message><source>as the material source</source><translation>wie die Materialquelle</translation></message>
<message><source>as the solid</source><translation>wie der Körper</translation></message>
<message><source>assumed: the file states none</source><translation>angenommen: Die Datei nennt keine</translation></message>
<message><source>at first yield</source><translation>bei Fließbeginn</translation></message>
<message><source>at z = {z}</source><translation>bei z = {z}</translation></message>
<message><source>at {0}</source><translation>bei {0}</translation></message>
<message><source>attachment</source><translation>Anbauteil</translation></message>
<message><source>automatic</source><translation>automatisch</translation></message>
<message><source>axial</source><translation>Längsschwingung</translation></message>
<message><source>bearing and block tearing at holes</source><translation>Lochleibung und Blockversagen an Löchern</translation></message>
<message><source>bearing {0}</source><translation>Einleitung {0}</translation></message>
<message><source>bearing {length}</source><translation>Einleitung {length}</translation></message>
<message><source>boxes with text</source><translation>Kästen mit Text</translation></message>
<message><source>brace the free flange at two or more stations in each span</source><translation>stützen Sie den freien Flansch in jedem Feld an mindestens zwei Stellen ab</translation></message>
<message><source>bring the loads in over the webs, or add diaphragms</source><translation>leiten Sie die Lasten über den Stegen ein oder fügen Sie Querschotte ein</translation></message>
<message><source>brittle fracture</source><translation>Sprödbruch</translation></message>
<message><source>buckled</source><translation>instabil</translation></message>
<message><source>buckling modes</source><translation>Knickeigenformen</translation></message>
<message><source>by its name</source><translation>nach seinem Namen</translation></message>
<message><source>cells</source><translation>Zellen</translation></message>
<message><source>centimetres</source><translation>Zentimeter</translation></message>
<message><source>centre lines and other remarks</source><translation>Mittellinien und andere Anmerkungen</translation></message>
<message><source>centroid</source><translation>Schwerpunkt</translation></message>
<message><source>channel</source><translation>U-Profil</translation></message>
<message><source>class</source><translation>Klasse</translation></message>
<message><source>close the task panel first</source><translation>schließen Sie zuerst den Aufgabenbereich</translation></message>
<message><source>closed section</source><translation>geschlossener Querschnitt</translation></message>
<message><source>cold-formed</source><translation>kaltgeformt</translation></message>
<message><source>connections, and rupture at them (J)</source><translation>Anschlüsse und Bruch an ihnen (J)</translation></message>
<message><source>connections, and the strength and stiffness of supports and braces</source><translation>Anschlüsse sowie Tragfähigkeit und Steifigkeit von Lagern und Abstützungen</translation></message>
<message><source>corners in a curved beam's section</source><translation>Ecken im Querschnitt eines gekrümmten Trägers</translation></message>
<message><source>corners of an outline</source><translation>Ecken einer Kontur</translation></message>
<message><source>crane</source><translation>Kran</translation></message>
<message><source>curve</source><translation>Knicklinie</translation></message>
<message><source>dashed lines</source><translation>gestrichelte Linien</translation></message>
<message><source>decimetres</source><translation>Dezimeter</translation></message>
<message><source>default</source><translation>Standard</translation></message>
<message><source>default {0}</source><translation>Standard {0}</translation></message>
<message><source>deflection</source><translation>Durchbiegung</translation></message>
<message><source>deflection and vibration</source><translation>Durchbiegung und Schwingung</translation></message>
<message><source>deformed</source><translation>verformt</translation></message>
<message><source>density</source><translation>Dichte</translation></message>
<message><source>depth {0}, width {1}</source><translation>Höhe {0}, Breite {1}</translation></message>
<message><source>design utilisation</source><translation>Ausnutzung der Bemessung</translation></message>
<message><source>detail circles</source><translation>Detailkreise</translation></message>
<message><source>diaphragm {number}</source><translation>Querschott {number}</translation></message>
<message><source>diaphragms</source><translation>Querschotte</translation></message>
<message><source>dimensions in {0}</source><translation>Maße in {0}</translation></message>
<message><source>displacements × {factor}</source><translation>Verschiebungen × {factor}</translation></message>
<message><source>distortion of this section with loads, supports and diaphragms at {stations} stations needs {needed} GB, more than the limit of {limit}: solve a shorter part, join loads into line loads, or simplify the section</source><translation>die Profilverformung dieses Querschnitts mit Lasten, Lagern und Querschotten an {stations} Stellen braucht {needed} GB, mehr als die Grenze von {limit}: Berechnen Sie ein kürzeres Stück, fassen Sie Lasten zu Linienlasten zusammen oder vereinfachen Sie den Querschnitt</translation></message>
<message><source>distortional</source><translation>Profilverformung</translation></message>
<message><source>each cut of {name} must be a NetCut, not {given}</source><translation>jeder Schnitt von {name} muss ein NetCut sein, nicht {given}</translation></message>
<message><source>each opening must be an Opening, not {given}</source><translation>jede Öffnung muss ein Opening sein, nicht {given}</translation></message>
<message><source>edge {number}</source><translation>Kante {number}</translation></message>
<message><source>edges</source><translation>Kanten</translation></message>
<message><source>else</source><translation>sonst</translation></message>
<message><source>end</source><translation>Ende</translation></message>
<message><source>end plate</source><translation>Stirnplatte</translation></message>
<message><source>entities, with those in blocks,</source><translation>Elemente, samt denen in Blöcken,</translation></message>
<message><source>equation 47 of Bleich 1936 needs a section that is stiffer in its plane of symmetry than across it</source><translation>Gleichung 47 von Bleich 1936 braucht einen Querschnitt, der in seiner Symmetrieebene steifer ist als quer dazu</translation></message>
<message><source>estimate with shear and distortion</source><translation>Schätzung mit Schub und Profilverformung</translation></message>
<message><source>ex, ey: from the centroid to the shear centre, in the member's own axes</source><translation>ex, ey: vom Schwerpunkt zum Schubmittelpunkt, in den Achsen des Stabs</translation></message>
<message><source>executor must be a concurrent.futures.Executor, not {given}</source><translation>executor muss ein concurrent.futures.Executor sein, nicht {given}</translation></message>
<message><source>expected a PointMass, a LineMass or a load case's name, not {given}</source><translation>erwartet wird eine PointMass, eine LineMass oder der Name eines Lastfalls, nicht {given}</translation></message>
<message><source>expected a Support or a LineSupport, not {given}</source><translation>erwartet wird ein Support oder ein LineSupport, nicht {given}</translation></message>
<message><source>expected a TechDraw page, not {given}</source><translation>erwartet wird ein TechDraw-Blatt, nicht {given}</translation></message>
<message><source>expected a ThinWall {wanted}, not {given}</source><translation>erwartet wird ein ThinWall-Objekt der Art {wanted}, nicht {given}</translation></message>
<message><source>expected a document, not {given}</source><translation>erwartet wird ein Dokument, nicht {given}</translation></message>
<message><source>expected a load such as a PointLoad, not {given}</source><translation>erwartet wird eine Last wie PointLoad, nicht {given}</translation></message>
<message><source>expected a profile or a revolved solid, not {given}</source><translation>erwartet wird ein Profil oder ein Rotationskörper, nicht {given}</translation></message>
<message><source>expected {what}, not {given}</source><translation>erwartet wird {what}, nicht {given}</translation></message>
<message><source>external edge {number}</source><translation>externe Kante {number}</translation></message>
<message><source>f is the peak stress of bending and warping, fb the sum of the two moments' peaks, and τ that of uniform torsion. Nao, Ma1o, Ma2o and Fa = Fy·Ma1o/My allow for local and distortional buckling. For one moment this is the factor R = fb/f of H4, without its increase for channels; the other terms extend it on the safe side.</source><translation>f ist die größte Spannung aus Biegung und Verwölbung, fb die Summe der Größtwerte beider Momente und τ die aus primärer Torsion. Nao, Ma1o, Ma2o und Fa = Fy·Ma1o/My berücksichtigen lokales Beulen und Forminstabilität. Für ein Moment ist dies der Faktor R = fb/f nach H4, ohne dessen Erhöhung für C-Profile; die übrigen Terme erweitern ihn auf der sicheren Seite.</translation></message>
<message><source>fatigue</source><translation>Ermüdung</translation></message>
<message><source>feet</source><translation>Fuß</translation></message>
<message><source>fire</source><translation>Brand</translation></message>
<message><source>first</source><translation>I. Ordnung</translation></message>
<message><source>first pick the walls' edges in the 3D view</source><translation>wählen Sie zuerst die Kanten der Wände in der 3D-Ansicht</translation></message>
<message><source>first yield</source><translation>Fließbeginn</translation></message>
<message><source>first yield at</source><translation>Fließbeginn bei</translation></message>
<message><source>fixed</source><translation>eingespannt</translation></message>
<message><source>flange</source><translation>Flansch</translation></message>
<message><source>flexural</source><translation>Biegung</translation></message>
<message><source>flexural-torsional</source><translation>Biegung mit Drillung</translation></message>
<message><source>flow for Tw</source><translation>Schubfluss für Tw</translation></message>
<message><source>flow for Vx</source><translation>Schubfluss für Vx</translation></message>
<message><source>flow for Vy</source><translation>Schubfluss für Vy</translation></message>
<message><source>flow for torque</source><translation>Schubfluss für Torsion</translation></message>
<message><source>force</source><translation>Kraft</translation></message>
<message><source>forces must be an InternalForces, not {given}</source><translation>forces muss ein InternalForces sein, nicht {given}</translation></message>
<message><source>free</source><translation>frei</translation></message>
<message><source>frequency</source><translation>Frequenz</translation></message>
<message><source>from</source><translation>von</translation></message>
<message><source>from the catalogue</source><translation>aus dem Katalog</translation></message>
<message><source>general</source><translation>allgemein</translation></message>
<message><source>give every span a unit, or only the last one</source><translation>geben Sie jedem Feld eine Einheit, oder nur dem letzten</translation></message>
<message><source>give the kind of the load, or a unit</source><translation>geben Sie die Art der Last oder eine Einheit an</translation></message>
<message><source>global</source><translation>global</translation></message>
<message><source>governing</source><translation>maßgebend</translation></message>
<message><source>governs</source><translation>maßgebend</translation></message>
<message><source>gravity</source><translation>Schwerkraft</translation></message>
<message><source>half-wavelength {index}</source><translation>Halbwellenlänge {index}</translation></message>
<message><source>half-wavelengths</source><translation>Halbwellenlängen</translation></message>
<message><source>half_wavelengths must hold at least one length</source><translation>half_wavelengths muss mindestens eine Länge enthalten</translation></message>
<message><source>hatches</source><translation>Schraffuren</translation></message>
<message><source>hatches that disagree with the lines</source><translation>Schraffuren, die den Linien widersprechen</translation></message>
<message><source>high snow</source><translation>Schnee über 1000 m</translation></message>
<message><source>holds {0}</source><translation>hält {0}</translation></message>
<message><source>hole {number}</source><translation>Loch {number}</translation></message>
<message><source>holes</source><translation>Löcher</translation></message>
<message><source>hot-finished</source><translation>warmgefertigt</translation></message>
<message><source>if</source><translation>wenn</translation></message>
<message><source>imposed</source><translation>Nutzlast</translation></message>
<message><source>in no combination</source><translation>in keiner Kombination</translation></message>
<message><source>in {unit} ({origin}) the profile is {size} across</source><translation>in der Einheit {unit} ({origin}) ist das Profil {size} groß</translation></message>
<message><source>inches</source><translation>Zoll</translation></message>
<message><source>ineffective</source><translation>unwirksam</translation></message>
<message><source>inside {ring}</source><translation>innerhalb von {ring}</translation></message>
<message><source>it</source><translation>das Objekt</translation></message>
<message><source>it belongs to no member, so it has no effect: drag it onto one in the tree</source><translation>es gehört zu keinem Stab und hat daher keine Wirkung: Ziehen Sie es im Baum auf einen Stab</translation></message>
<message><source>it belongs to several members: give each its own</source><translation>es gehört zu mehreren Stäben: Geben Sie jedem ein eigenes</translation></message>
<message><source>it can rotate about {axis} at z = {z}: hold {turn}, or {shift} at a second station</source><translation>er kann sich bei z = {z} um {axis} drehen: Halten Sie {turn}, oder {shift} an einer zweiten Stelle</translation></message>
<message><source>it cannot be loaded: {reason}</source><translation>es lässt sich nicht laden: {reason}</translation></message>
<message><source>it could not be computed: {reason}</source><translation>die Berechnung ist fehlgeschlagen: {reason}</translation></message>
<message><source>it has a step at z = {z}</source><translation>der Körper hat bei z = {z} einen Absatz</translation></message>
<message><source>it has edges only in paper space, which is not read</source><translation>die Datei hat Kanten nur im Papierbereich, der nicht gelesen wird</translation></message>
<message><source>it has edges only on layers that are off or frozen: {layers}</source><translation>die Datei hat Kanten nur auf ausgeschalteten oder gefrorenen Layern: {layers}</translation></message>
<message><source>it has no column</source><translation>dafür gibt es keine Spalte</translation></message>
<message><source>it has no edges on a layer {layer}. Its layers are: {layers}</source><translation>die Datei hat keine Kanten auf einem Layer {layer}. Ihre Layer sind: {layers}</translation></message>
<message><source>it has no points</source><translation>es hat keine Punkte</translation></message>
<message><source>it has no vertex to act at: pick one</source><translation>es hat keinen Knotenpunkt, an dem es wirkt: Wählen Sie einen</translation></message>
<message><source>it has no vertex, edge or face to follow: pick one</source><translation>es hat keinen Knotenpunkt, keine Kante und keine Fläche, der es folgt: Wählen Sie ein Element</translation></message>
<message><source>it has no volume</source><translation>kein Volumen</translation></message>
<message><source>it has not been computed</source><translation>es wurde nicht berechnet</translation></message>
<message><source>it has too few points</source><translation>es hat zu wenige Punkte</translation></message>
<message><source>it has {cells} cells for {holes} holes</source><translation>es hat {cells} Zellen für {holes} Löcher</translation></message>
<message><source>it has {count} control points for the degree {degree}</source><translation>es hat {count} Kontrollpunkte für den Grad {degree}</translation></message>
<message><source>it holds no checks</source><translation>die Datei enthält keine Nachweise</translation></message>
<message><source>it holds no edges</source><translation>die Datei enthält keine Kanten</translation></message>
<message><source>it holds no outline</source><translation>die Datei enthält keine Kontur</translation></message>
<message><source>it holds no profile, solid, face or sketch</source><translation>die Datei enthält kein Profil, keinen Volumenkörper, keine Fläche und keine Skizze</translation></message>
<message><source>it holds no solid or face</source><translation>die Datei enthält keinen Volumenkörper und keine Fläche</translation></message>
<message><source>it holds only hatches, which have no centre lines</source><translation>die Datei enthält nur Schraffuren, die keine Mittellinien haben</translation></message>
<message><source>it holds only what cannot be read: {entities}. Explode or redraw that</source><translation>die Datei enthält nur Unlesbares: {entities}. Lösen Sie es auf oder zeichnen Sie es neu</translation></message>
<message><source>it holds {count} separate parts: choose one, from 1 to {count}</source><translation>die Datei enthält {count} getrennte Teile: Wählen Sie eines, von 1 bis {count}</translation></message>
<message><source>it is a DWG file: save it as DXF</source><translation>es ist eine DWG-Datei: Speichern Sie sie als DXF</translation></message>
<message><source>it is a bolt</source><translation>es ist eine Schraube</translation></message>
<message><source>it is a damaged FreeCAD document</source><translation>es ist ein beschädigtes FreeCAD-Dokument</translation></message>
<message><source>it is a plate</source><translation>es ist ein Blech</translation></message>
<message><source>it is closed, and its curve has no such minimum</source><translation>er ist geschlossen, und seine Kurve hat kein solches Minimum</translation></message>
<message><source>it is damaged</source><translation>es ist beschädigt</translation></message>
<message><source>it is given by the expression {formula}. Double-click the row's number to change that</source><translation>der Wert ist durch den Ausdruck {formula} gegeben. Doppelklicken Sie auf die Zeilennummer, um das zu ändern</translation></message>
<message><source>it is hidden</source><translation>es ist ausgeblendet</translation></message>
<message><source>it is not a DXF file: it has no section of entities</source><translation>es ist keine DXF-Datei: Der Abschnitt ENTITIES fehlt</translation></message>
<message><source>it is not a FreeCAD document</source><translation>es ist kein FreeCAD-Dokument</translation></message>
<message><source>it is not a STEP file</source><translation>es ist keine STEP-Datei</translation></message>
<message><source>it is not installed</source><translation>es ist nicht installiert</translation></message>
<message><source>it is out of date</source><translation>es ist nicht aktuell</translation></message>
<message><source>it is too short for a beam</source><translation>es ist zu kurz für einen Träger</translation></message>
<message><source>it makes {taken} of it</source><translation>es macht daraus {taken}</translation></message>
<message><source>it must start before it ends</source><translation>der Anfang muss vor dem Ende liegen</translation></message>
<message><source>it refers to another file, {name}</source><translation>es verweist auf eine andere Datei, {name}</translation></message>
<message><source>it tapers from z = {start} to {end}</source><translation>der Körper verjüngt sich von z = {start} bis {end}</translation></message>
<message><source>it was saved by a newer ThinWall: update the add-on</source><translation>es wurde mit einem neueren ThinWall gespeichert: Aktualisieren Sie die Erweiterung</translation></message>
<message><source>its area is {read} against {other}</source><translation>die Fläche ist {read} gegenüber {other}</translation></message>
<message><source>its block {name} holds itself</source><translation>der Block {name} enthält sich selbst</translation></message>
<message><source>its block {name} is clipped</source><translation>der Block {name} ist zugeschnitten</translation></message>
<message><source>its block {name} is missing</source><translation>der Block {name} fehlt</translation></message>
<message><source>its centroid is {read} against {other}</source><translation>der Schwerpunkt ist {read} gegenüber {other}</translation></message>
<message><source>its knots do not fit its control points</source><translation>die Knoten passen nicht zu den Kontrollpunkten</translation></message>
<message><source>its section changes at z = {z}</source><translation>der Querschnitt ändert sich bei z = {z}</translation></message>
<message><source>its shear centre lies {distance} away</source><translation>sein Schubmittelpunkt liegt {distance} entfernt</translation></message>
<message><source>its solid is no longer among those of {label}, or has changed beyond recognition. Press Profile on the frame again, and give its members their new profile</source><translation>sein Körper gehört nicht mehr zu denen von {label} oder ist nicht wiederzuerkennen. Klicken Sie für den Rahmen erneut auf Profil und geben Sie seinen Stäben ihr neues Profil</translation></message>
<message><source>its source was deleted</source><translation>seine Quelle wurde gelöscht</translation></message>
<message><source>its unit (code {number}) is not one for sections: give the units</source><translation>die Einheit (Code {number}) ist keine für Querschnitte: Geben Sie die Einheiten an</translation></message>
<message><source>its view was deleted: choose another in its properties</source><translation>die Ansicht wurde gelöscht: Wählen Sie in den Eigenschaften eine andere</translation></message>
<message><source>its walls are curved, and all their modes count as local</source><translation>seine Wände sind gekrümmt, und alle ihre Eigenformen zählen als lokal</translation></message>
<message><source>its weights do not fit its control points</source><translation>die Gewichte passen nicht zu den Kontrollpunkten</translation></message>
<message><source>its {link} was deleted: choose another in its properties</source><translation>das verknüpfte Objekt ({link}) wurde gelöscht: Wählen Sie in den Eigenschaften ein anderes</translation></message>
<message><source>its {name} is {found} against {exact} ({sign}{error})</source><translation>{name} ist {found} gegenüber {exact} ({sign}{error})</translation></message>
<message><source>itself</source><translation>sich selbst</translation></message>
<message><source>just after z = {z}</source><translation>direkt nach z = {z}</translation></message>
<message><source>just before z = {z}</source><translation>direkt vor z = {z}</translation></message>
<message><source>largest in the section</source><translation>Größtwert im Querschnitt</translation></message>
<message><source>lateral-distortional</source><translation>Kippen mit Stegverformung</translation></message>
<message><source>lateral-torsional</source><translation>Biegedrillknicken</translation></message>
<message><source>layer {layer}</source><translation>Layer {layer}</translation></message>
<message><source>layers that are off or frozen ({layers})</source><translation>ausgeschaltete oder gefrorene Layer ({layers})</translation></message>
<message><source>layers {layers}</source><translation>Layer {layers}</translation></message>
<message><source>layers, units and a thickness are for a DXF, not for STEP</source><translation>Layer, Einheiten und eine Dicke gelten für DXF, nicht für STEP</translation></message>
<message><source>leave out the "{sign}" between thousands</source><translation>lassen Sie das Tausendertrennzeichen „{sign}“ weg</translation></message>
<message><source>leg</source><translation>Schenkel</translation></message>
<message><source>length</source><translation>Länge</translation></message>
<message><source>length shortened {factor} times</source><translation>Länge {factor}-fach verkürzt</translation></message>
<message><source>limit</source><translation>Grenzwert</translation></message>
<message><source>limit moment</source><translation>Traglastmoment</translation></message>
<message><source>line {line} should hold a group code, not {text}</source><translation>Zeile {line} sollte einen Gruppencode enthalten, nicht {text}</translation></message>
<message><source>line {line} should hold a number, not {text}</source><translation>Zeile {line} sollte eine Zahl enthalten, nicht {text}</translation></message>
<message><source>lines that close no outline</source><translation>Linien, die keine Kontur schließen</translation></message>
<message><source>lip</source><translation>Lippe</translation></message>
<message><source>lip_angle must be from {least} to 90 degrees, but is {angle}</source><translation>lip_angle muss zwischen {least} und 90 Grad liegen, ist aber {angle}</translation></message>
<message><source>load {number}</source><translation>Last {number}</translation></message>
<message><source>loadings</source><translation>Belastungen</translation></message>
<message><source>loads</source><translation>Lasten</translation></message>
<message><source>local</source><translation>lokal</translation></message>
<message><source>lower bound of the I</source><translation>untere Schranke des I-Profils</translation></message>
<message><source>lumped_areas must map nodes to areas, not be {given}</source><translation>lumped_areas muss Knoten auf Flächen abbilden und darf nicht {given} sein</translation></message>
<message><source>mass</source><translation>Masse</translation></message>
<message><source>mass {number}</source><translation>Masse {number}</translation></message>
<message><source>masses</source><translation>Massen</translation></message>
<message><source>member</source><translation>Stab</translation></message>
<message><source>metres</source><translation>Meter</translation></message>
<message><source>micrometres</source><translation>Mikrometer</translation></message>
<message><source>millimetres</source><translation>Millimeter</translation></message>
<message><source>mils</source><translation>Mil</translation></message>
<message><source>mitred at {angle}</source><translation>auf Gehrung unter {angle}</translation></message>
<message><source>mm (assumed)</source><translation>mm (angenommen)</translation></message>
<message><source>modes</source><translation>Eigenformen</translation></message>
<message><source>moment</source><translation>Moment</translation></message>
<message><source>moving</source><translation>wandernd</translation></message>
<message><source>n = {n} alone buckles the member, by equation 44 of Bleich 1936</source><translation>n = {n} allein lässt den Stab knicken, nach Gleichung 44 von Bleich 1936</translation></message>
<message><source>n counts the flat walls: with more, there may be too many stiffeners.</source><translation>n zählt die ebenen Wände: Bei mehr kann es zu viele Steifen geben.</translation></message>
<message><source>name the case first</source><translation>benennen Sie zuerst den Lastfall</translation></message>
<message><source>net section at {name}</source><translation>Nettoquerschnitt bei {name}</translation></message>
<message><source>no</source><translation>nein</translation></message>
<message><source>no colour map is shown: select one in the tree and press the space bar</source><translation>es wird keine Farbdarstellung gezeigt: Wählen Sie im Baum eine aus und drücken Sie die Leertaste</translation></message>
<message><source>no diaphragm</source><translation>kein Querschott</translation></message>
<message><source>no layer is chosen</source><translation>es ist kein Layer gewählt</translation></message>
<message><source>no lip, stiffener or flange buckles against the rest in a wave of its own</source><translation>keine Lippe, keine Steife und kein Flansch knickt in einer eigenen Welle gegen den Rest</translation></message>
<message><source>no mode</source><translation>keine Eigenform</translation></message>
<message><source>no objects were given</source><translation>es wurden keine Objekte angegeben</translation></message>
<message><source>no other wall holds an edge of the wall at {at}: a shallow fold or a small lip is no support</source><translation>keine andere Wand hält einen Rand der Wand bei {at}: Eine flache Kantung oder eine kleine Lippe ist keine Stützung</translation></message>
<message><source>no schedule lists these profiles: make them with make_profiles</source><translation>keine Stabliste führt diese Profile auf: Erstellen Sie sie mit make_profiles</translation></message>
<message><source>no shared node</source><translation>keinen gemeinsamen Knoten</translation></message>
<message><source>no size of the family {family} passes. Choose another family or steel, or add supports. What fails the heaviest, {name}: {reason}</source><translation>keine Größe der Profilreihe {family} reicht aus. Wählen Sie eine andere Reihe oder einen anderen Stahl, oder fügen Sie Lager hinzu. Woran die schwerste, {name}, scheitert: {reason}</translation></message>
<message><source>no solid is a member. {passed}</source><translation>kein Körper ist ein Stab. {passed}</translation></message>
<message><source>no spacing down to {spacing} keeps the distortional stress within {limit} of the bending stress: the least is {best}, with {count} diaphragms. Put diaphragms under the point loads, or bring the loads in over the webs</source><translation>kein Abstand bis hinab zu {spacing} hält die Spannung aus Profilverformung innerhalb von {limit} der Biegespannung: Der kleinste Anteil ist {best}, mit {count} Querschotten. Setzen Sie Querschotte unter die Einzellasten oder leiten Sie die Lasten über den Stegen ein</translation></message>
<message><source>no structural steel has a yield stress as low as {stress}</source><translation>kein Baustahl hat eine so niedrige Streckgrenze wie {stress}</translation></message>
<message><source>node {number}</source><translation>Knoten {number}</translation></message>
<message><source>nodes</source><translation>Knoten</translation></message>
<message><source>none</source><translation>keine</translation></message>
<message><source>none of the loads acts along gravity, so none is a mass: check gravity's direction</source><translation>keine der Lasten wirkt in Richtung der Schwerkraft, also ist keine eine Masse: Prüfen Sie die Richtung der Schwerkraft</translation></message>
<message><source>normal</source><translation>Normalspannung</translation></message>
<message><source>not known</source><translation>unbekannt</translation></message>
<message><source>not known: {reason}</source><translation>unbekannt: {reason}</translation></message>
<message><source>not saved</source><translation>nicht gespeichert</translation></message>
<message><source>nothing holds the twist, so it can spin about {axis}</source><translation>nichts hält die Verdrehung, er kann sich also um {axis} drehen</translation></message>
<message><source>nothing holds {freedom}, so it can slide along {axis}</source><translation>nichts hält {freedom}, er kann sich also in {axis} verschieben</translation></message>
<message><source>nothing was pasted. Line {number}, {cell}: {reason}</source><translation>es wurde nichts eingefügt. Zeile {number}, {cell}: {reason}</translation></message>
<message><source>on a bearing of {bearing}</source><translation>bei einer Lasteinleitungslänge von {bearing}</translation></message>
<message><source>on a point</source><translation>bei punktförmiger Einleitung</translation></message>
<message><source>on the midline</source><translation>auf der Mittellinie</translation></message>
<message><source>on the plate model</source><translation>am Blechmodell</translation></message>
<message><source>only a load along a stretch can vary</source><translation>nur eine Streckenlast kann veränderlich sein</translation></message>
<message><source>only a member's section diagram has a station</source><translation>nur das Querschnittsdiagramm eines Stabs hat eine Stelle</translation></message>
<message><source>only loads that count as mass have a factor</source><translation>nur Lasten, die als Masse zählen, haben einen Faktor</translation></message>
<message><source>only point loads and point torques move, and the case has none</source><translation>nur Einzellasten und Einzeltorsionsmomente wandern, und der Lastfall hat keine</translation></message>
<message><source>only the first and the last span can be free</source><translation>nur das erste und das letzte Feld können frei sein</translation></message>
<message><source>open lines</source><translation>offene Linien</translation></message>
<message><source>open section</source><translation>offener Querschnitt</translation></message>
<message><source>openings</source><translation>Öffnungen</translation></message>
<message><source>or</source><translation>oder</translation></message>
<message><source>other</source><translation>sonstige</translation></message>
<message><source>outer_radius is so much more than inner_radius that it cuts the wall</source><translation>outer_radius ist so viel größer als inner_radius, dass er die Wand durchschneidet</translation></message>
<message><source>outlines on the {layers} overlap, and may not be one profile</source><translation>Konturen auf {layers} überlappen sich und sind vielleicht nicht ein Profil</translation></message>
<message><source>outside the outline</source><translation>außerhalb der Kontur</translation></message>
<message><source>own dimensions</source><translation>eigene Abmessungen</translation></message>
<message><source>part {number} of area {area} at {at}</source><translation>Teil {number} mit der Fläche {area} bei {at}</translation></message>
<message><source>parts</source><translation>Teile</translation></message>
<message><source>passed</source><translation>erfüllt</translation></message>
<message><source>passes must be a function of a member, not {given}</source><translation>passes muss eine Funktion eines Stabs sein, nicht {given}</translation></message>
<message><source>peak {value} at z = {z}</source><translation>Größtwert {value} bei z = {z}</translation></message>
<message><source>permanent</source><translation>ständig</translation></message>
<message><source>plate {number}</source><translation>Blech {number}</translation></message>
<message><source>plates</source><translation>Bleche</translation></message>
<message><source>point of the curve</source><translation>Punkt der Kurve</translation></message>
<message><source>point {number} of {ring}</source><translation>Punkt {number} ({ring})</translation></message>
<message><source>points along the edges</source><translation>Punkte entlang der Kanten</translation></message>
<message><source>points of an outline</source><translation>Punkte einer Kontur</translation></message>
<message><source>profile</source><translation>Profil</translation></message>
<message><source>radii</source><translation>Radien</translation></message>
<message><source>recommended value, without a national annex</source><translation>empfohlener Wert, ohne Nationalen Anhang</translation></message>
<message><source>rectangles that look like side views</source><translation>Rechtecke, die wie Seitenansichten aussehen</translation></message>
<message><source>rectangular tube</source><translation>Rechteckrohr</translation></message>
<message><source>restraint {index} must be a LineSupport, not {value}</source><translation>Halterung {index} muss ein LineSupport sein, nicht {value}</translation></message>
<message><source>results</source><translation>Ergebnisse</translation></message>
<message><source>rib</source><translation>Rippe</translation></message>
<message><source>rigid</source><translation>starr</translation></message>
<message><source>rolled</source><translation>gewalzt</translation></message>
<message><source>rolled, modified</source><translation>gewalzt, modifiziert</translation></message>
<message><source>roof</source><translation>Dach</translation></message>
<message><source>round tube</source><translation>Rundrohr</translation></message>
<message><source>rounding would spoil the distortion of this member: its supports are too soft, or it is too slender or its walls too thin; use "shear-deformable"</source><translation>Rundungsfehler würden die Profilverformung dieses Stabs verfälschen: Seine Lager sind zu weich, er ist zu schlank oder seine Wände sind zu dünn; verwenden Sie „schubweich“</translation></message>
<message><source>saint-venant</source><translation>Saint-Venant</translation></message>
<message><source>say where the load stands</source><translation>geben Sie an, wo die Last steht</translation></message>
<message><source>say where the support stands</source><translation>geben Sie an, wo das Lager steht</translation></message>
<message><source>second</source><translation>II. Ordnung</translation></message>
<message><source>second order finds no equilibrium at any share of the loads. Check the supports</source><translation>Theorie II. Ordnung findet bei keinem Anteil der Lasten ein Gleichgewicht. Prüfen Sie die Lager</translation></message>
<message><source>second order needs a theory with a rigid outline: choose another theory than "distortional", or first order</source><translation>Theorie II. Ordnung braucht eine Theorie mit starrer Kontur: Wählen Sie eine andere Theorie als „Profilverformung“, oder Theorie I. Ordnung</translation></message>
<message><source>second shear centre</source><translation>zweiter Schubmittelpunkt</translation></message>
<message><source>self-weight</source><translation>Eigengewicht</translation></message>
<message><source>self-weight along ({0})</source><translation>Eigengewicht in ({0})</translation></message>
<message><source>separate parts do not twist as one. {advice}</source><translation>getrennte Teile verdrehen sich nicht als Ganzes. {advice}</translation></message>
<message><source>service</source><translation>Gebrauchstauglichkeit</translation></message>
<message><source>set</source><translation>vorgegeben</translation></message>
<message><source>set aside</source><translation>zurückgestellt</translation></message>
<message><source>set by the user</source><translation>vom Benutzer gesetzt</translation></message>
<message><source>shaped</source><translation>profiliert</translation></message>
<message><source>shear centre</source><translation>Schubmittelpunkt</translation></message>
<message><source>shear flow</source><translation>Schubfluss</translation></message>
<message><source>shear lag and flange curling in wide flanges (B4.3, L3)</source><translation>Schubverzerrung und Eindrehen breiter Flansche (B4.3, L3)</translation></message>
<message><source>shear-deformable</source><translation>schubweich</translation></message>
<message><source>signature curve</source><translation>Signaturkurve</translation></message>
<message><source>smooth</source><translation>stufenlos</translation></message>
<message><source>snow</source><translation>Schnee</translation></message>
<message><source>source</source><translation>Quelle</translation></message>
<message><source>span by span</source><translation>feldweise</translation></message>
<message><source>spring</source><translation>Feder</translation></message>
<message><source>square</source><translation>rechtwinklig</translation></message>
<message><source>steel (assumed)</source><translation>Stahl (angenommen)</translation></message>
<message><source>steel (assumed): {name} has no density</source><translation>Stahl (angenommen): {name} hat keine Dichte</translation></message>
<message><source>stem</source><translation>T-Steg</translation></message>
<message><source>steps</source><translation>Schritte</translation></message>
<message><source>stiffener</source><translation>Steife</translation></message>
<message><source>stiffener, thinned by χd ≥ {chi}</source><translation>Steife, Dicke abgemindert mit χd ≥ {chi}</translation></message>
<message><source>storage</source><translation>Lagerlast</translation></message>
<message><source>straight pieces in a curved beam's section</source><translation>gerade Stücke im Querschnitt eines gekrümmten Trägers</translation></message>
<message><source>straight pieces of plates</source><translation>gerade Blechstücke</translation></message>
<message><source>straight pieces of walls in a signature curve</source><translation>gerade Wandstücke in einer Signaturkurve</translation></message>
<message><source>strength</source><translation>Tragfähigkeit</translation></message>
<message><source>stress</source><translation>Spannung</translation></message>
<message><source>strips</source><translation>Streifen</translation></message>
<message><source>strips in a curved beam's section</source><translation>Streifen im Querschnitt eines gekrümmten Trägers</translation></message>
<message><source>strips in the section of a distorting member</source><translation>Streifen im Querschnitt eines Stabs mit Profilverformung</translation></message>
<message><source>support {number}</source><translation>Lager {number}</translation></message>
<message><source>supported stations in an analysis of modes</source><translation>gelagerte Stellen in einer Eigenwertberechnung</translation></message>
<message><source>supports</source><translation>Lager</translation></message>
<message><source>symbols</source><translation>Symbole</translation></message>
<message><source>target</source><translation>Ziel</translation></message>
<message><source>tee</source><translation>T-Profil</translation></message>
<message><source>the DXF file is cut short</source><translation>die DXF-Datei ist unvollständig</translation></message>
<message><source>the DXF file is damaged: {reason}</source><translation>die DXF-Datei ist beschädigt: {reason}</translation></message>
<message><source>the Direct Strength Method is for sections that are folded of flat walls</source><translation>die Direct Strength Method gilt für Querschnitte, die aus ebenen Wänden gekantet sind</translation></message>
<message><source>the I-beam's depth</source><translation>die Höhe des I-Trägers</translation></message>
<message><source>the I-beam's flange thickness</source><translation>die Flanschdicke des I-Trägers</translation></message>
<message><source>the I-beam's flange width</source><translation>die Flanschbreite des I-Trägers</translation></message>
<message><source>the I-beam's radius</source><translation>der Radius des I-Trägers</translation></message>
<message><source>the I-beam's web thickness</source><translation>die Stegdicke des I-Trägers</translation></message>
<message><source>the STEP file is cut short</source><translation>die STEP-Datei ist unvollständig</translation></message>
<message><source>the STEP file is damaged: {reason}</source><translation>die STEP-Datei ist beschädigt: {reason}</translation></message>
<message><source>the angle must lie between {least} and {most}</source><translation>der Winkel muss zwischen {least} und {most} liegen</translation></message>
<message><source>the angle of the arc</source><translation>der Winkel des Bogens</translation></message>
<message><source>the angle of the arc is in radians, up to 2π, not {angle}</source><translation>der Winkel des Bogens wird im Bogenmaß angegeben, bis 2π, nicht {angle}</translation></message>
<message><source>the arc of {label} is not square to the profile: its axis must lie in the profile's plane. Move one of them, or give a radius instead</source><translation>der Bogen von {label} steht nicht senkrecht auf dem Profil: Seine Achse muss in der Ebene des Profils liegen. Verschieben Sie eines von beiden oder geben Sie stattdessen einen Radius an</translation></message>
<message><source>the bars of a lattice wall need checks of their own</source><translation>die Stäbe einer Fachwerkwand brauchen eigene Nachweise</translation></message>
<message><source>the bend at {at} is wider than EN 1993-1-3 covers</source><translation>der Biegeradius bei {at} ist größer, als EN 1993-1-3 abdeckt</translation></message>
<message><source>the bimoment</source><translation>das Wölbbimoment</translation></message>
<message><source>the border and what is attached to it</source><translation>der Zeichnungsrahmen und was an ihm hängt</translation></message>
<message><source>the box's flange thickness</source><translation>die Flanschdicke des Kastens</translation></message>
<message><source>the box's height</source><translation>die Höhe des Kastens</translation></message>
<message><source>the box's length</source><translation>die Länge des Kastens</translation></message>
<message><source>the box's web thickness</source><translation>die Stegdicke des Kastens</translation></message>
<message><source>the box's width</source><translation>die Breite des Kastens</translation></message>
<message><source>the cases that act span by span give {count} patterns, and {limit} is the most: put loads that act on the same spans into one case</source><translation>die feldweise wirkenden Lastfälle ergeben {count} Laststellungen, höchstens {limit} sind möglich: Fassen Sie Lasten, die auf denselben Feldern wirken, in einem Lastfall zusammen</translation></message>
<message><source>the clipboard holds no table</source><translation>die Zwischenablage enthält keine Tabelle</translation></message>
<message><source>the coating of a sheet, whose thickness is taken as that of its steel core</source><translation>der Überzug eines Blechs, dessen Dicke als Stahlkerndicke angesetzt wird</translation></message>
<message><source>the combination {name} has no loads: give it a factor</source><translation>die Kombination {name} hat keine Lasten: Geben Sie ihr einen Beiwert</translation></message>
<message><source>the combination {name} needs a name of its own</source><translation>die Kombination {name} braucht einen eigenen Namen</translation></message>
<message><source>the combinations of {rule} lack {names}: generate them again, name the loadings to cover, or delete all generated ones and keep your own</source><translation>den Kombinationen nach {rule} fehlen {names}: Erzeugen Sie sie neu, nennen Sie die zu erfassenden Belastungen, oder löschen Sie alle erzeugten und behalten Sie Ihre eigenen</translation></message>
<message><source>the combinations of {rule} no longer fit the load cases: generate them again</source><translation>die Kombinationen nach {rule} passen nicht mehr zu den Lastfällen: Erzeugen Sie sie neu</translation></message>
<message><source>the corner radius of {name} cannot be more than {most}</source><translation>der Eckradius von {name} kann nicht größer als {most} sein</translation></message>
<message><source>the cut must lie between 0 and {length}</source><translation>der Schnitt muss zwischen 0 und {length} liegen</translation></message>
<message><source>the cut of {label} leaves nothing</source><translation>der Schnitt von {label} lässt nichts übrig</translation></message>
<message><source>the cuts of {name}</source><translation>die Schnitte von {name}</translation></message>
<message><source>the cuts of {name} are out of order: z = {z} follows {before}</source><translation>die Schnitte von {name} sind nicht geordnet: z = {z} folgt auf {before}</translation></message>
<message><source>the deflection from {first} to {second}</source><translation>die Durchbiegung von {first} auf {second}</translation></message>
<message><source>the density</source><translation>die Dichte</translation></message>
<message><source>the diagram's height</source><translation>die Höhe des Diagramms</translation></message>
<message><source>the direction of a SelfWeight</source><translation>die Richtung eines SelfWeight</translation></message>
<message><source>the direction of gravity</source><translation>die Richtung der Schwerkraft</translation></message>
<message><source>the direction towards the centre of curvature</source><translation>die Richtung zum Krümmungsmittelpunkt</translation></message>
<message><source>the distance</source><translation>der Abstand</translation></message>
<message><source>the drawing has too many edges that lie across one another</source><translation>die Zeichnung hat zu viele Kanten, die einander kreuzen</translation></message>
<message><source>the ductility of the steel (A3)</source><translation>die Duktilität des Stahls (A3)</translation></message>
<message><source>the edges are not planar: {edge} lies {height} off their plane at ({at})</source><translation>die Kanten sind nicht eben: {edge} liegt bei ({at}) um {height} außerhalb ihrer Ebene</translation></message>
<message><source>the edges are not planar: {entity} on the layer {layer} leaves the plane by {rise} of the file's units</source><translation>die Kanten sind nicht eben: {entity} auf dem Layer {layer} verlässt die Ebene um {rise} Dateieinheiten</translation></message>
<message><source>the elastic solution is lost in rounding: the section's walls differ too much in size</source><translation>die elastische Lösung geht in Rundungsfehlern unter: Die Wände des Querschnitts sind zu verschieden groß</translation></message>
<message><source>the end of the travel</source><translation>das Ende des Fahrwegs</translation></message>
<message><source>the end of {what}</source><translation>das Ende von {what}</translation></message>
<message><source>the end thickness</source><translation>die Enddicke</translation></message>
<message><source>the expression cannot be used: {reason}</source><translation>der Ausdruck ist nicht verwendbar: {reason}</translation></message>
<message><source>the factor</source><translation>der Faktor</translation></message>
<message><source>the factor on {case}</source><translation>der Beiwert für {case}</translation></message>
<message><source>the factor on {case} in {label}</source><translation>der Beiwert für {case} in {label}</translation></message>
<message><source>the figure is too small for a colour map: make it larger</source><translation>die Abbildung ist zu klein für eine Farbdarstellung: Vergrößern Sie sie</translation></message>
<message><source>the figure is too small for a diagram: make it taller</source><translation>die Abbildung ist zu klein für ein Diagramm: Machen Sie sie höher</translation></message>
<message><source>the figure is too small for what it shows: make it larger</source><translation>die Abbildung ist zu klein für ihren Inhalt: Vergrößern Sie sie</translation></message>
<message><source>the figure's position</source><translation>die Position der Abbildung</translation></message>
<message><source>the figure's size</source><translation>die Größe der Abbildung</translation></message>
<message><source>the file must end in .FCStd, .dxf, .step or .stp</source><translation>die Datei muss auf .FCStd, .dxf, .step oder .stp enden</translation></message>
<message><source>the file must end in .dxf, .step or .stp</source><translation>die Datei muss auf .dxf, .step oder .stp enden</translation></message>
<message><source>the flange may buckle into the web, whose hw/tw of {ratio} is above the {limit} of EN 1993-1-5, section 8. Thicken the web</source><translation>der Flansch kann in den Steg einknicken, dessen hw/tw von {ratio} über dem Wert {limit} nach EN 1993-1-5, Abschnitt 8 liegt. Machen Sie den Steg dicker</translation></message>
<message><source>the formulas of Bleich 1936 need an axis of symmetry, but the shear centre at {centre} lies on neither principal axis</source><translation>die Formeln von Bleich 1936 brauchen eine Symmetrieachse, doch der Schubmittelpunkt bei {centre} liegt auf keiner Hauptachse</translation></message>
<message><source>the frequencies are out of range: check the density's units</source><translation>die Frequenzen liegen außerhalb des Bereichs: Prüfen Sie die Einheiten der Dichte</translation></message>
<message><source>the further test</source><translation>die weitere Prüfung</translation></message>
<message><source>the gap tolerance</source><translation>die Lückentoleranz</translation></message>
<message><source>the heading {text} is none of {names}</source><translation>die Überschrift {text} ist keine von {names}</translation></message>
<message><source>the imperfection</source><translation>die Imperfektion</translation></message>
<message><source>the kind must be 'local' or 'distortional', not {kind}</source><translation>kind muss 'local' oder 'distortional' sein, nicht {kind}</translation></message>
<message><source>the kind of the load case {cases} is not known: choose from {kinds}</source><translation>die Art des Lastfalls {cases} ist unbekannt: Wählen Sie aus {kinds}</translation></message>
<message><source>the kinds of the load cases {cases} are not known: choose from {kinds}</source><translation>die Arten der Lastfälle {cases} sind unbekannt: Wählen Sie aus {kinds}</translation></message>
<message><source>the length</source><translation>die Länge</translation></message>
<message><source>the limit</source><translation>der Grenzwert</translation></message>
<message><source>the limit analysis does not converge: the section's walls differ too much in size</source><translation>die Traglastberechnung konvergiert nicht: Die Wände des Querschnitts sind zu verschieden groß</translation></message>
<message><source>the lip at {at} is {share} of its flange, and EN 1993-1-3 covers up to 60%</source><translation>die Lippe bei {at} misst {share} ihres Flanschs, und EN 1993-1-3 gilt bis 60 %</translation></message>
<message><source>the load case {case} ({loads}) is in no combination: give it a factor other than zero in one, or set it aside</source><translation>der Lastfall {case} ({loads}) ist in keiner Kombination: Geben Sie ihm in einer einen Beiwert ungleich null oder stellen Sie ihn zurück</translation></message>
<message><source>the load case {case} ({loads}) is in no strength combination: give it a factor other than zero in one, or set it aside</source><translation>der Lastfall {case} ({loads}) ist in keiner Kombination der Tragfähigkeit: Geben Sie ihm in einer einen Beiwert ungleich null oder stellen Sie ihn zurück</translation></message>
<message><source>the load case {case} ({loads}) is in no {purpose} combination: give it a factor other than zero in one, set it aside, or name the check's loadings</source><translation>der Lastfall {case} ({loads}) ist in keiner Kombination der {purpose}: Geben Sie ihm in einer einen Beiwert ungleich null, stellen Sie ihn zurück oder nennen Sie die Belastungen des Nachweises</translation></message>
<message><source>the load case {case} ({load}) is not checked, but is spelt like {twin}: rename one of them, or check both</source><translation>der Lastfall {case} ({load}) wird nicht nachgewiesen, schreibt sich aber wie {twin}: Benennen Sie einen um oder weisen Sie beide nach</translation></message>
<message><source>the load case {case} of {label} needs another name: this one stands for all cases</source><translation>der Lastfall {case} von {label} braucht einen anderen Namen: Dieser steht für alle Lastfälle</translation></message>
<message><source>the loading {name} is gone: choose from {choices}</source><translation>die Belastung {name} gibt es nicht mehr: Wählen Sie aus {choices}</translation></message>
<message><source>the loads cause no bending stress to compare the distortion with</source><translation>die Lasten erzeugen keine Biegespannung, mit der sich die Profilverformung vergleichen ließe</translation></message>
<message><source>the loads of the case {case} give it several kinds, {kinds}: choose one</source><translation>die Lasten des Lastfalls {case} geben ihm mehrere Arten, {kinds}: Wählen Sie eine</translation></message>
<message><source>the lumped area at node {node}</source><translation>die Punktfläche an Knoten {node}</translation></message>
<message><source>the lumped area at node {node} is not connected to any plate</source><translation>die Punktfläche an Knoten {node} ist mit keinem Blech verbunden</translation></message>
<message><source>the magnification</source><translation>die Überhöhung</translation></message>
<message><source>the material</source><translation>das Material</translation></message>
<message><source>the material has no yield stress. Give fy, or a steel grade</source><translation>das Material hat keine Streckgrenze. Geben Sie fy oder eine Stahlsorte an</translation></message>
<message><source>the material must be a Material, not {given}</source><translation>das Material muss ein Material-Objekt sein, nicht {given}</translation></message>
<message><source>the material's Poisson's ratio nu</source><translation>die Querdehnzahl nu des Materials</translation></message>
<message><source>the material's Young's modulus E</source><translation>der Elastizitätsmodul E des Materials</translation></message>
<message><source>the material's density</source><translation>die Dichte des Materials</translation></message>
<message><source>the material's density and unit weight disagree: give only one of them, in N and mm</source><translation>Dichte und Wichte des Materials widersprechen sich: Geben Sie nur eine von beiden an, in N und mm</translation></message>
<message><source>the material's tensile strength fu</source><translation>die Zugfestigkeit fu des Materials</translation></message>
<message><source>the material's unit weight</source><translation>die Wichte des Materials</translation></message>
<message><source>the material's yield stress fy</source><translation>die Streckgrenze fy des Materials</translation></message>
<message><source>the member buckles in more waves than {limit} elements can follow: analyse a shorter part, or make very stiff line supports rigid</source><translation>der Stab knickt in mehr Wellen, als {limit} Elemente abbilden können: Berechnen Sie ein kürzeres Stück oder machen Sie sehr steife Linienlager starr</translation></message>
<message><source>the member has buckled, at {factor} times its loads, so it has no frequencies under them: brace it, or lower the loads</source><translation>der Stab ist beim {factor}-Fachen seiner Lasten instabil geworden und hat unter ihnen keine Frequenzen: Stützen Sie ihn ab oder verringern Sie die Lasten</translation></message>
<message><source>the member has buckled: its critical load is {factor} times these loads, so second order has no stable solution. Brace it, or reduce the loads</source><translation>der Stab ist instabil: Seine Verzweigungslast ist das {factor}-Fache dieser Lasten, daher hat Theorie II. Ordnung keine stabile Lösung. Stützen Sie ihn ab oder verringern Sie die Lasten</translation></message>
<message><source>the member is a mechanism: {faults}</source><translation>der Stab ist kinematisch: {faults}</translation></message>
<message><source>the member is so nearly a mechanism that rounding would decide its buckling load: stiffen its softest springs</source><translation>der Stab ist so nahe an der Kinematik, dass Rundungsfehler seine Verzweigungslast bestimmen würden: Versteifen Sie seine weichsten Federn</translation></message>
<message><source>the member is so nearly a mechanism that rounding would decide its frequencies: stiffen its softest springs, and check the units of its masses</source><translation>der Stab ist so nahe an der Kinematik, dass Rundungsfehler seine Frequenzen bestimmen würden: Versteifen Sie seine weichsten Federn und prüfen Sie die Einheiten seiner Massen</translation></message>
<message><source>the member is {times} times as long as its section is wide, which is more than the limit of {limit} for distortion</source><translation>der Stab ist {times}-mal so lang, wie sein Querschnitt breit ist, und das ist mehr als die Grenze von {limit} für die Profilverformung</translation></message>
<message><source>the member must be a Member, not {value}</source><translation>der Stab muss ein Member sein, nicht {value}</translation></message>
<message><source>the member vibrates in more waves than {limit} elements can follow: analyse a shorter part, or ask for fewer modes</source><translation>der Stab schwingt in mehr Wellen, als {limit} Elemente abbilden können: Berechnen Sie ein kürzeres Stück oder fordern Sie weniger Eigenformen an</translation></message>
<message><source>the member's equations are singular: its supports are too soft or too close together to hold it</source><translation>die Gleichungen des Stabs sind singulär: Seine Lager sind zu weich oder liegen zu dicht beieinander, um ihn zu halten</translation></message>
<message><source>the member's length</source><translation>die Länge des Stabs</translation></message>
<message><source>the member's results overflow: check the units of its input</source><translation>die Ergebnisse des Stabs überschreiten den Zahlenbereich: Prüfen Sie die Einheiten seiner Eingabe</translation></message>
<message><source>the members</source><translation>die Stäbe</translation></message>
<message><source>the model has changed since the search: search again</source><translation>das Modell hat sich seit der Suche geändert: Suchen Sie erneut</translation></message>
<message><source>the model is out of date</source><translation>das Modell ist nicht aktuell</translation></message>
<message><source>the moment</source><translation>das Moment</translation></message>
<message><source>the moving loads</source><translation>die Wanderlasten</translation></message>
<message><source>the moving loads have no room: their travel must reach the member, and be at least as long as they are, {length}</source><translation>die Wanderlasten haben keinen Platz: Ihr Fahrweg muss den Stab erreichen und mindestens so lang sein wie sie, {length}</translation></message>
<message><source>the name {name} is taken</source><translation>der Name {name} ist vergeben</translation></message>
<message><source>the object is no longer there</source><translation>das Objekt gibt es nicht mehr</translation></message>
<message><source>the order must be 1 or 2, not {value}</source><translation>order muss 1 oder 2 sein, nicht {value}</translation></message>
<message><source>the outline</source><translation>die Kontur</translation></message>
<message><source>the outline at {at} is only {size} across: check the units, or move it nearer to the origin</source><translation>die Kontur bei {at} ist nur {size} groß: Prüfen Sie die Einheiten oder verschieben Sie sie näher zum Ursprung</translation></message>
<message><source>the outline branches at {at}, at {edges}</source><translation>die Kontur verzweigt sich bei {at}, an {edges}</translation></message>
<message><source>the outline crosses itself at {at}, at {edges}</source><translation>die Kontur kreuzt sich selbst bei {at}, an {edges}</translation></message>
<message><source>the outline has a wall, gap or detail near {at} that is too fine for its size: simplify it, or give the section by its centre lines</source><translation>die Kontur hat nahe {at} eine Wand, eine Lücke oder ein Detail, das für ihre Größe zu fein ist: Vereinfachen Sie sie oder geben Sie den Querschnitt durch seine Mittellinien an</translation></message>
<message><source>the outline has details that are too fine for its size</source><translation>die Kontur hat Details, die für ihre Größe zu fein sind</translation></message>
<message><source>the outline is open at {at}, where {edge} ends. Close it, or give a thickness if the edges are centre lines</source><translation>die Kontur ist bei {at} offen, wo {edge} endet. Schließen Sie sie, oder geben Sie eine Dicke an, wenn die Kanten Mittellinien sind</translation></message>
<message><source>the outline is too intricate near {at} to be solved accurately: simplify it, or give the section by its centre lines</source><translation>die Kontur ist nahe {at} zu feingliedrig für eine genaue Lösung: Vereinfachen Sie sie oder geben Sie den Querschnitt durch seine Mittellinien an</translation></message>
<message><source>the outline of {short} × {long} on {layers}</source><translation>die Kontur von {short} × {long} auf {layers}</translation></message>
<message><source>the outline that was read is not the shape that FreeCAD shows: {fault}. Mend what Part &gt; Check geometry finds, or lower the gap tolerance</source><translation>die gelesene Kontur ist nicht die Form, die FreeCAD zeigt: {fault}. Beheben Sie, was Part &gt; Geometrie überprüfen findet, oder verringern Sie die Lückentoleranz</translation></message>
<message><source>the part</source><translation>das Teil</translation></message>
<message><source>the peak is out of sight</source><translation>der Größtwert ist verdeckt</translation></message>
<message><source>the peak stress from {first} to {second}</source><translation>die größte Spannung von {first} auf {second}</translation></message>
<message><source>the picked edge of {label} is not a circular arc</source><translation>die gewählte Kante von {label} ist kein Kreisbogen</translation></message>
<message><source>the picked geometry lies off the member, at z = {z}: pick again</source><translation>die gewählte Geometrie liegt außerhalb des Stabs, bei z = {z}: Wählen Sie erneut</translation></message>
<message><source>the plates found in this outline misrepresent it, so its local and distortional buckling are unknown. Give the section by its centre lines</source><translation>die in dieser Kontur gefundenen Bleche bilden sie schlecht ab, daher sind lokales Beulen und Forminstabilität unbekannt. Geben Sie den Querschnitt durch seine Mittellinien an</translation></message>
<message><source>the point</source><translation>der Punkt</translation></message>
<message><source>the point of {name}</source><translation>der Punkt von {name}</translation></message>
<message><source>the point {at} at z = {z} lies in {name}: there is no material</source><translation>der Punkt {at} bei z = {z} liegt in {name}: Dort ist kein Material</translation></message>
<message><source>the point {at} is not on the section</source><translation>der Punkt {at} liegt nicht auf dem Querschnitt</translation></message>
<message><source>the profile has no revolved solid as its source</source><translation>das Profil hat keinen Rotationskörper als Quelle</translation></message>
<message><source>the profile has no source: its sketch or solid was deleted</source><translation>das Profil hat keine Quelle: Seine Skizze oder sein Körper wurde gelöscht</translation></message>
<message><source>the profile is not a solid's, so the member needs a length of its own</source><translation>das Profil stammt nicht von einem Körper, daher braucht der Stab eine eigene Länge</translation></message>
<message><source>the provisions of AISI S100 for members with holes are not implemented</source><translation>die Regeln von AISI S100 für Stäbe mit Löchern sind nicht umgesetzt</translation></message>
<message><source>the provisions of AISI S100 for round tubes are not implemented</source><translation>die Regeln von AISI S100 für Rundrohre sind nicht umgesetzt</translation></message>
<message><source>the radii do not fit: {radii} is {total}, on an edge that is {edge} long</source><translation>die Radien passen nicht: {radii} ergibt {total}, auf einer Kante der Länge {edge}</translation></message>
<message><source>the radius</source><translation>der Radius</translation></message>
<message><source>the radius of curvature</source><translation>der Krümmungsradius</translation></message>
<message><source>the report needs a file name, not {path}</source><translation>der Bericht braucht einen Dateinamen, nicht {path}</translation></message>
<message><source>the result of compare_theories()</source><translation>das Ergebnis von compare_theories()</translation></message>
<message><source>the result of member.design()</source><translation>das Ergebnis von member.design()</translation></message>
<message><source>the result of member.solve()</source><translation>das Ergebnis von member.solve()</translation></message>
<message><source>the result {name} is of another member or theory than the first: an envelope takes results that differ in their loads alone</source><translation>das Ergebnis {name} gehört zu einem anderen Stab oder einer anderen Theorie als das erste: Eine Einhüllende nimmt Ergebnisse, die sich nur in ihren Lasten unterscheiden</translation></message>
<message><source>the rules are for carbon steel, and {name} is none. Choose a structural steel, for the member and for its solid</source><translation>die Regeln gelten für unlegierten Stahl, und {name} ist keiner. Wählen Sie einen Baustahl, für den Stab und für seinen Körper</translation></message>
<message><source>the rules are for steel, and a material with E = {modulus} and ν = {ratio} is none. In a script, give lengths in millimetres and forces in newtons</source><translation>die Regeln gelten für Stahl, und ein Material mit E = {modulus} und ν = {ratio} ist keiner. Geben Sie in einem Skript Längen in Millimetern und Kräfte in Newton an</translation></message>
<message><source>the rules are for steel, and a material with a density of {density} is none</source><translation>die Regeln gelten für Stahl, und ein Material mit einer Dichte von {density} ist keiner</translation></message>
<message><source>the rules begin at a thickness of {least}, and a wall has {own}</source><translation>die Regeln gelten ab einer Dicke von {least}, und eine Wand hat {own}</translation></message>
<message><source>the rules for this kind of section end at a yield stress of {most}, and the material has {fy}. Lower fy to that for a verdict on the safe side</source><translation>die Regeln für diese Querschnittsart gelten bis zu einer Streckgrenze von {most}, und das Material hat {fy}. Senken Sie fy auf diese Grenze, um einen Nachweis auf der sicheren Seite zu erhalten</translation></message>
<message><source>the scale</source><translation>der Maßstab</translation></message>
<message><source>the search was cancelled, and nothing is changed</source><translation>Suche abgebrochen. Nichts wurde geändert</translation></message>
<message><source>the second-order solution needs more than {limit} elements: analyse a shorter part</source><translation>die Lösung nach Theorie II. Ordnung braucht mehr als {limit} Elemente: Berechnen Sie ein kürzeres Stück</translation></message>
<message><source>the section does not warp, so it cannot carry the bimoment at z = {z}</source><translation>der Querschnitt ist wölbfrei und kann daher das Wölbbimoment bei z = {z} nicht aufnehmen</translation></message>
<message><source>the section has no area: give a plate a thickness, or lump areas</source><translation>der Querschnitt hat keine Fläche: Geben Sie einem Blech eine Dicke oder setzen Sie Punktflächen an</translation></message>
<message><source>the section has no torsion constant: its walls need a thickness</source><translation>der Querschnitt hat kein Torsionsträgheitsmoment: Seine Wände brauchen eine Dicke</translation></message>
<message><source>the section has too many cells or branches for a signature curve: its {strips} strips couple {nodes} nodes across</source><translation>der Querschnitt hat zu viele Zellen oder Äste für eine Signaturkurve: Seine {strips} Streifen koppeln über {nodes} Knoten hinweg</translation></message>
<message><source>the section is in {count} unconnected parts: {first} and {second} have {fault} at {at}</source><translation>der Querschnitt besteht aus {count} unverbundenen Teilen: {first} und {second} haben bei {at} {fault}</translation></message>
<message><source>the section is not made of walls</source><translation>der Querschnitt besteht nicht aus Wänden</translation></message>
<message><source>the section must be a Section, not {given}</source><translation>der Querschnitt muss eine Section sein, nicht {given}</translation></message>
<message><source>the shape {name} cannot be made: {reason}</source><translation>die Form {name} lässt sich nicht erzeugen: {reason}</translation></message>
<message><source>the share of the bending stress</source><translation>der Anteil der Biegespannung</translation></message>
<message><source>the shear thickness</source><translation>die Schubdicke</translation></message>
<message><source>the size</source><translation>die Größe</translation></message>
<message><source>the solve was cancelled: recompute to start it again</source><translation>Berechnung abgebrochen. „Neu berechnen“ startet sie wieder</translation></message>
<message><source>the span that it was put on, span {span}, was split or has lost a support: choose its span again</source><translation>das Feld, auf das es gesetzt wurde, Feld {span}, wurde geteilt oder hat ein Lager verloren: Wählen Sie das Feld erneut</translation></message>
<message><source>the spans add up to {typed}, but the member takes its length of {length} from a solid or an expression: change that, or the spans</source><translation>die Felder ergeben zusammen {typed}, doch der Stab übernimmt seine Länge von {length} aus einem Körper oder Ausdruck: Ändern Sie diesen oder die Felder</translation></message>
<message><source>the start of the travel</source><translation>der Anfang des Fahrwegs</translation></message>
<message><source>the start of {what}</source><translation>der Anfang von {what}</translation></message>
<message><source>the station</source><translation>die Stelle</translation></message>
<message><source>the station of a net cut</source><translation>die Stelle eines Nettoschnitts</translation></message>
<message><source>the station of an opening</source><translation>die Stelle einer Öffnung</translation></message>
<message><source>the station {station} is off {label}, which is {length} long</source><translation>die Stelle {station} liegt außerhalb von {label} mit der Länge {length}</translation></message>
<message><source>the steel's thickness</source><translation>die Dicke des Stahls</translation></message>
<message><source>the stiffeners buckle with the walls they hold, at {stress}, and the rules for stiffened plates (EN 1993-1-5, 4.5) are not implemented</source><translation>die Steifen beulen mit den Wänden, die sie halten, bei {stress}, und die Regeln für ausgesteifte Beulfelder (EN 1993-1-5, 4.5) sind nicht umgesetzt</translation></message>
<message><source>the stiffness {what}</source><translation>die Steifigkeit {what}</translation></message>
<message><source>the strength and stiffness of braces, sheeting and stiffeners (C2)</source><translation>Tragfähigkeit und Steifigkeit von Abstützungen, Profilblechen und Steifen (C2)</translation></message>
<message><source>the stresses are out of range: check the units of the forces</source><translation>die Spannungen liegen außerhalb des Bereichs: Prüfen Sie die Einheiten der Schnittgrößen</translation></message>
<message><source>the stresses are out of range: check the units of the loads</source><translation>die Spannungen liegen außerhalb des Bereichs: Prüfen Sie die Einheiten der Lasten</translation></message>
<message><source>the supports at z = {first} and {second} are less than {gap} apart, too close for distortion: put them at one station</source><translation>die Lager bei z = {first} und {second} liegen weniger als {gap} auseinander, zu dicht für die Profilverformung: Setzen Sie sie an eine Stelle</translation></message>
<message><source>the sway of a frame that the member is part of</source><translation>die Seitenverschiebung eines Rahmens, zu dem der Stab gehört</translation></message>
<message><source>the sway of a frame, and its notional loads (C1)</source><translation>die Seitenverschiebung eines Rahmens und seine Ersatzlasten (C1)</translation></message>
<message><source>the sweep</source><translation>die Parameterstudie</translation></message>
<message><source>the table takes values, and no expressions</source><translation>die Tabelle nimmt Werte an, keine Ausdrücke</translation></message>
<message><source>the thickness</source><translation>die Dicke</translation></message>
<message><source>the thickness of the diaphragm at z = {z}</source><translation>die Dicke des Querschotts bei z = {z}</translation></message>
<message><source>the thickness of {edge}</source><translation>die Dicke von {edge}</translation></message>
<message><source>the torque</source><translation>das Torsionsmoment</translation></message>
<message><source>the transverse bimoment</source><translation>das Querbimoment</translation></message>
<message><source>the twist from {first} to {second}</source><translation>die Verdrehung von {first} auf {second}</translation></message>
<message><source>the units must be one of {choices}, not {given}</source><translation>die Einheit muss eine von {choices} sein, nicht {given}</translation></message>
<message><source>the wall at {at} is curved, folded back, or has a lip that slopes by less than 45°. The rules know only flat walls, their corners, and round or elliptical tubes</source><translation>die Wand bei {at} ist gekrümmt, zurückgefaltet oder hat eine Lippe mit weniger als 45° Neigung. Die Regeln kennen nur ebene Wände, ihre Ecken sowie runde oder elliptische Rohre</translation></message>
<message><source>the walls are far thicker than they are long: check the units</source><translation>die Wände sind weit dicker als lang: Prüfen Sie die Einheiten</translation></message>
<message><source>the walls differ too much in width or thickness for a signature curve: rounding would decide the result</source><translation>die Wände unterscheiden sich in Breite oder Dicke zu stark für eine Signaturkurve: Rundungsfehler würden das Ergebnis bestimmen</translation></message>
<message><source>the walls that were found in the outline do not represent it. Give the section by its centre lines</source><translation>die in der Kontur gefundenen Wände bilden sie nicht ab. Geben Sie den Querschnitt durch seine Mittellinien an</translation></message>
<message><source>the walls' buckling is in doubt. {reason}</source><translation>das Beulen der Wände ist unsicher. {reason}</translation></message>
<message><source>the web thickness, {thickness}, must be less than the flange width, {width}</source><translation>die Stegdicke, {thickness}, muss kleiner als die Flanschbreite, {width}, sein</translation></message>
<message><source>the web's stiffeners</source><translation>die Steifen des Stegs</translation></message>
<message><source>the {name} at {at} has b/t = {ratio}, and EN 1993-1-3 covers it up to {limit}</source><translation>das Querschnittsteil ({name}) bei {at} hat b/t = {ratio}, und EN 1993-1-3 gilt dafür bis {limit}</translation></message>
<message><source>there are no edges of any length to read</source><translation>es gibt keine lesbaren Kanten mit einer Länge</translation></message>
<message><source>there are no loads to find a size for</source><translation>es gibt keine Lasten, für die eine Größe zu suchen wäre</translation></message>
<message><source>there are no loads to move</source><translation>es gibt keine Lasten, die wandern könnten</translation></message>
<message><source>there are no units {name}: choose 'metric', 'US' or None</source><translation>die Einheiten {name} gibt es nicht: Wählen Sie 'metric', 'US' oder None</translation></message>
<message><source>there is no family {name} in the catalogue: choose from {names}</source><translation>der Katalog hat keine Profilreihe {name}: Wählen Sie aus {names}</translation></message>
<message><source>there is no layout {name}: choose from {names}</source><translation>es gibt kein System {name}: Wählen Sie aus {names}</translation></message>
<message><source>there is no load case {name}: choose from {names}</source><translation>es gibt keinen Lastfall {name}: Wählen Sie aus {names}</translation></message>
<message><source>there is no mode {number} to show</source><translation>es gibt keine Eigenform {number} zum Anzeigen</translation></message>
<message><source>there is no part {part}. {advice}</source><translation>es gibt kein Teil {part}. {advice}</translation></message>
<message><source>there is no part {part}: it holds {count}</source><translation>es gibt kein Teil {part}: Vorhanden sind {count}</translation></message>
<message><source>there is no plate {given}: they are numbered 0 to {last}</source><translation>es gibt kein Blech {given}: Sie sind von 0 bis {last} nummeriert</translation></message>
<message><source>there is no quantity {name} here: choose from {names}</source><translation>hier gibt es keine Größe {name}: Wählen Sie aus {names}</translation></message>
<message><source>there is no quantity {name} to check here: choose from {names}</source><translation>hier gibt es keine nachweisbare Größe {name}: Wählen Sie aus {names}</translation></message>
<message><source>there is no shape {name}: choose from {names}, or name a size of the catalogue without any dimensions</source><translation>es gibt keine Form {name}: Wählen Sie aus {names}, oder nennen Sie eine Größe des Katalogs ohne Abmessungen</translation></message>
<message><source>there is no size {name} in the catalogue: the nearest are {names}</source><translation>der Katalog hat keine Größe {name}: Am nächsten liegen {names}</translation></message>
<message><source>there is no solid in {label}</source><translation>{label} enthält keinen Volumenkörper</translation></message>
<message><source>there is no span {span}: the member has {count}</source><translation>es gibt kein Feld {span}: Der Stab hat {count}</translation></message>
<message><source>there is no steel grade {name}: choose from {names}</source><translation>es gibt keine Stahlsorte {name}: Wählen Sie aus {names}</translation></message>
<message><source>there is no such file</source><translation>diese Datei gibt es nicht</translation></message>
<message><source>there is no theory {name}: choose from {names}</source><translation>es gibt keine Theorie {name}: Wählen Sie aus {names}</translation></message>
<message><source>there is no verdict: {reason}</source><translation>der Nachweis wurde nicht geführt: {reason}</translation></message>
<message><source>there is no {kind} mode to show</source><translation>es gibt keine Eigenform der Art „{kind}“ zum Anzeigen</translation></message>
<message><source>these cases give more than {limit} combinations: put loads that always act together into one case, or let one case act span by span</source><translation>diese Lastfälle ergeben mehr als {limit} Kombinationen: Fassen Sie Lasten, die stets gemeinsam wirken, in einem Lastfall zusammen, oder lassen Sie einen Lastfall feldweise wirken</translation></message>
<message><source>these forces cannot buckle the walls at a half-wavelength of {length}</source><translation>unter diesen Schnittgrößen können die Wände bei einer Halbwellenlänge von {length} nicht beulen</translation></message>
<message><source>this</source><translation>dies</translation></message>
<message><source>this number is too large</source><translation>diese Zahl ist zu groß</translation></message>
<message><source>this outline is not made of walls, so it has no plate model: its constants and stresses come from the solid solver alone</source><translation>diese Kontur besteht nicht aus Wänden und hat daher kein Blechmodell: Ihre Querschnittswerte und Spannungen stammen allein aus dem Konturmodell</translation></message>
<message><source>this result has no effective section: only one of class 4 by EN 1993 has</source><translation>dieses Ergebnis hat keinen wirksamen Querschnitt: Den hat nur eines der Klasse 4 nach EN 1993</translation></message>
<message><source>this rule has no option {name}: choose from {names}</source><translation>diese Norm hat keine Option {name}: Wählen Sie aus {names}</translation></message>
<message><source>this section does not warp, so it cannot carry a bimoment</source><translation>dieser Querschnitt ist wölbfrei und kann daher kein Wölbbimoment aufnehmen</translation></message>
<message><source>this section does not warp, so it cannot carry a bimoment or a warping torque</source><translation>dieser Querschnitt ist wölbfrei und kann daher weder ein Wölbbimoment noch ein Wölbtorsionsmoment aufnehmen</translation></message>
<message><source>this section has no torsion constant: its walls need a thickness</source><translation>dieser Querschnitt hat kein Torsionsträgheitsmoment: Seine Wände brauchen eine Dicke</translation></message>
<message><source>this section is not folded from one sheet, and the provisions of AISI S100 for built-up members are not implemented. Check each part by itself</source><translation>dieser Querschnitt ist nicht aus einem Blech gekantet, und die Regeln von AISI S100 für mehrteilige Stäbe sind nicht umgesetzt. Weisen Sie jedes Teil für sich nach</translation></message>
<message><source>this takes no unit, such as {own}</source><translation>hier ist keine Einheit wie {own} erlaubt</translation></message>
<message><source>threads</source><translation>Gewinde</translation></message>
<message><source>three outlines lie in one another on {layers}, and one may be no edge</source><translation>auf {layers} liegen drei Konturen ineinander, und eine ist vielleicht keine Kante</translation></message>
<message><source>to</source><translation>bis</translation></message>
<message><source>too small, even if fully plastic</source><translation>zu klein, selbst vollplastisch</translation></message>
<message><source>torque</source><translation>Torsion</translation></message>
<message><source>torsional</source><translation>Drillung</translation></message>
<message><source>tube</source><translation>Rohr</translation></message>
<message><source>twist</source><translation>Verdrehung</translation></message>
<message><source>twist_held must be True or False, not {value}</source><translation>twist_held muss True oder False sein, nicht {value}</translation></message>
<message><source>two flanges {thickness} thick leave no web in a depth of {depth}</source><translation>zwei Flansche der Dicke {thickness} lassen bei einer Höhe von {depth} keinen Steg übrig</translation></message>
<message><source>two headings name the same column</source><translation>zwei Überschriften nennen dieselbe Spalte</translation></message>
<message><source>u0 is the plastic utilisation without shear, and r the share of that resistance outside the shear area. ρ, ρ2 (of the lesser shear force) and kT are taken at 1/u times the forces. τT is τw plus τt, in open sections plus τt/1.5.</source><translation>u0 ist die plastische Ausnutzung ohne Querkraft und r der Anteil dieser Beanspruchbarkeit außerhalb der Schubfläche. ρ, ρ2 (der kleineren Querkraft) und kT gelten beim 1/u-Fachen der Schnittgrößen. τT ist τw plus τt, bei offenen Querschnitten plus τt/1,5.</translation></message>
<message><source>u0 is the utilisation with plane sections. Δσ is the elastic stress that shear lag adds, after Reissner (1946), in place of the rule's effective widths.</source><translation>u0 ist die Ausnutzung bei ebenen Querschnitten. Δσ ist die elastische Zusatzspannung aus Schubverzerrung nach Reissner (1946), anstelle der mittragenden Breiten der Norm.</translation></message>
<message><source>under {0}</source><translation>unter {0}</translation></message>
<message><source>upper bound of the I</source><translation>obere Schranke des I-Profils</translation></message>
<message><source>use "distortional" in first order</source><translation>verwenden Sie „Profilverformung“ nach Theorie I. Ordnung</translation></message>
<message><source>use "distortional", or add diaphragms</source><translation>verwenden Sie „Profilverformung“ oder fügen Sie Querschotte ein</translation></message>
<message><source>utilisation</source><translation>Ausnutzung</translation></message>
<message><source>utilisation {0}, {1} governs</source><translation>Ausnutzung {0}, maßgebend {1}</translation></message>
<message><source>values</source><translation>Werte</translation></message>
<message><source>vibration modes</source><translation>Schwingungsformen</translation></message>
<message><source>vibration needs the material's density: that of steel is 7850 kg/m³, which a script in N and mm gives as density=7.85e-9</source><translation>die Schwingung braucht die Dichte des Materials: Die von Stahl ist 7850 kg/m³, was ein Skript in N und mm als density=7.85e-9 angibt</translation></message>
<message><source>view</source><translation>Ansicht</translation></message>
<message><source>vlasov</source><translation>Wlassow</translation></message>
<message><source>von Mises stress</source><translation>Vergleichsspannung</translation></message>
<message><source>w is what the bending of the held web adds to the stress.</source><translation>w ist der Spannungszuwachs aus der Biegung des gehaltenen Stegs.</translation></message>
<message><source>wall</source><translation>Wand</translation></message>
<message><source>walls {0}</source><translation>Wände {0}</translation></message>
<message><source>warping</source><translation>Verwölbung</translation></message>
<message><source>warping function</source><translation>Wölbfunktion</translation></message>
<message><source>web</source><translation>Steg</translation></message>
<message><source>web crippling and other local effects of loads and reactions</source><translation>Stegkrüppeln und andere örtliche Wirkungen von Lasten und Lagerreaktionen</translation></message>
<message><source>web crippling, alone and with bending (G5, H3)</source><translation>Stegkrüppeln, allein und mit Biegung (G5, H3)</translation></message>
<message><source>weight</source><translation>Gewicht</translation></message>
<message><source>welded</source><translation>geschweißt</translation></message>
<message><source>what a net cut removes</source><translation>was ein Nettoschnitt entfernt</translation></message>
<message><source>what cannot be read may be part of the profile: {entities}</source><translation>Unlesbares kann Teil des Profils sein: {entities}</translation></message>
<message><source>what is removed at z = {z} is no list of polygons: each needs three or more points (x, y)</source><translation>was bei z = {z} entfernt wird, ist keine Liste von Polygonen: Jedes braucht mindestens drei Punkte (x, y)</translation></message>
<message><source>wind</source><translation>Wind</translation></message>
<message><source>with</source><translation>mit</translation></message>
<message><source>worst of {0} loadings</source><translation>ungünstigste von {0} Belastungen</translation></message>
<message><source>write the coordinates as "x; y"</source><translation>schreiben Sie die Koordinaten als „x; y“</translation></message>
<message><source>x = {x} is off the box, which runs from 0 to {length}</source><translation>x = {x} liegt außerhalb des Kastens, der von 0 bis {length} reicht</translation></message>
<message><source>x in the coordinates of the profile's sketch</source><translation>x in den Koordinaten der Profilskizze</translation></message>
<message><source>x must be a number or an array of numbers, not {value}</source><translation>x muss eine Zahl oder ein Array von Zahlen sein, nicht {value}</translation></message>
<message><source>y in the coordinates of the profile's sketch</source><translation>y in den Koordinaten der Profilskizze</translation></message>
<message><source>yards</source><translation>Yard</translation></message>
<message><source>yes</source><translation>ja</translation></message>
<message><source>yield stress</source><translation>Streckgrenze</translation></message>
<message><source>z = {z}</source><translation>z = {z}</translation></message>
<message><source>z = {z} is off the member, which runs from 0 to {length}</source><translation>z = {z} liegt außerhalb des Stabs, der von 0 bis {length} reicht</translation></message>
<message><source>z = {z}, {point}</source><translation>z = {z}, {point}</translation></message>
<message><source>z must be a number or an array of numbers, not {value}</source><translation>z muss eine Zahl oder ein Array von Zahlen sein, nicht {value}</translation></message>
<message><source>zero</source><translation>null</translation></message>
<message><source>{0} (by its name)</source><translation>{0} (nach dem Namen)</translation></message>
<message><source>{0} (default)</source><translation>{0} (Standard)</translation></message>
<message><source>{0} (file)</source><translation>{0} (Datei)</translation></message>
<message><source>{0} (off or frozen)</source><translation>{0} (aus oder gefroren)</translation></message>
<message><source>{0} as mass</source><translation>{0} als Masse</translation></message>
<message><source>{0} at {1}</source><translation>{0} bei {1}</translation></message>
<message><source>{0} distortional</source><translation>{0} Forminstabilität</translation></message>
<message><source>{0} from {1} to {2}</source><translation>{0} von {1} bis {2}</translation></message>
<message><source>{0} global</source><translation>{0} global</translation></message>
<message><source>{0} local</source><translation>{0} lokal</translation></message>
<message><source>{0} more loadings</source><translation>{0} weitere Belastungen</translation></message>
<message><source>{0} more openings are less stressed, and not listed.</source><translation>{0} weitere Öffnungen sind geringer beansprucht und nicht aufgeführt.</translation></message>
<message><source>{0} more walls are not listed.</source><translation>{0} weitere Wände sind nicht aufgeführt.</translation></message>
<message><source>{0} moving from {1}</source><translation>{0} wandernd ab {1}</translation></message>
<message><source>{0} notes</source><translation>{0} Hinweise</translation></message>
<message><source>{0} over {1}</source><translation>{0} über {1}</translation></message>
<message><source>{0} stands for {1}.</source><translation>{0} steht für {1}.</translation></message>
<message><source>{0} warnings</source><translation>{0} Warnungen</translation></message>
<message><source>{0} × weight</source><translation>{0} × Gewicht</translation></message>
<message><source>{0} × {1} as mass, gravity along ({2})</source><translation>{0} × {1} als Masse, Schwerkraft in ({2})</translation></message>
<message><source>{0} … {1}, {2} in all</source><translation>{0} … {1}, insgesamt {2}</translation></message>
<message><source>{0}, and the like under {1}</source><translation>{0}, und ähnlich unter {1}</translation></message>
<message><source>{0}, at least {1}</source><translation>{0}, mindestens {1}</translation></message>
<message><source>{0}, at most {1}</source><translation>{0}, höchstens {1}</translation></message>
<message><source>{0}, first order</source><translation>{0}, Theorie I. Ordnung</translation></message>
<message><source>{0}, left out</source><translation>{0}, nicht erfasst</translation></message>
<message><source>{0}, second order</source><translation>{0}, Theorie II. Ordnung</translation></message>
<message><source>{0}, under {1}, at {2}</source><translation>{0}, unter {1}, bei {2}</translation></message>
<message><source>{0}, under {1}: {2}.</source><translation>{0}, unter {1}: {2}.</translation></message>
<message><source>{0}, uplift</source><translation>{0}, abhebend</translation></message>
<message><source>{0}, without factors</source><translation>{0}, ohne Beiwerte</translation></message>
<message><source>{0}: all {1} checks, utilisation {2}</source><translation>{0}: alle {1} Nachweise, Ausnutzung {2}</translation></message>
<message><source>{0}: held, empty for free, or the stiffness of a spring</source><translation>{0}: fest, leer für frei, oder die Steifigkeit einer Feder</translation></message>
<message><source>{0}: in no combination</source><translation>{0}: in keiner Kombination</translation></message>
<message><source>{0}: stress {1}, deflection {2}.</source><translation>{0}: Spannung {1}, Durchbiegung {2}.</translation></message>
<message><source>{0}: utilisation {2}</source><translation>{0}: Ausnutzung {2}</translation></message>
<message><source>{0}: zero throughout</source><translation>{0}: durchgehend null</translation></message>
<message><source>{0}; loads are drawn without factors</source><translation>{0}; Lasten sind ohne Beiwerte gezeichnet</translation></message>
<message><source>{0}; nominal stresses on net sections</source><translation>{0}; Nennspannungen in Nettoquerschnitten</translation></message>
<message><source>{at}</source><translation>{at}</translation></message>
<message><source>{axis} of {what}</source><translation>{axis} von {what}</translation></message>
<message><source>{case} as {kind}</source><translation>{case} als {kind}</translation></message>
<message><source>{case} at z = {z}</source><translation>{case} bei z = {z}</translation></message>
<message><source>{case} on all spans</source><translation>{case} auf allen Feldern</translation></message>
<message><source>{case} on no span</source><translation>{case} auf keinem Feld</translation></message>
<message><source>{case} on span {span}</source><translation>{case} auf Feld {span}</translation></message>
<message><source>{case} on spans {spans}</source><translation>{case} auf den Feldern {spans}</translation></message>
<message><source>{clause} ({name})</source><translation>{clause} ({name})</translation></message>
<message><source>{count} diagrams need a height of {height}: make the figure taller</source><translation>{count} Diagramme brauchen eine Höhe von {height}: Machen Sie die Abbildung höher</translation></message>
<message><source>{count} more</source><translation>{count} weitere</translation></message>
<message><source>{count} {things} are more than the limit of {limit}</source><translation>{count} {things} sind mehr als die Grenze von {limit}</translation></message>
<message><source>{count}, up to {area}</source><translation>{count}, bis zu {area}</translation></message>
<message><source>{diaphragm}</source><translation>{diaphragm}</translation></message>
<message><source>{direction} must not be (0, 0)</source><translation>{direction} darf nicht (0, 0) sein</translation></message>
<message><source>{doubt}</source><translation>{doubt}</translation></message>
<message><source>{doubt}. The layers are read as drawn: compare the profile with the drawing.</source><translation>{doubt}. Die Layer werden wie gezeichnet gelesen: Vergleichen Sie das Profil mit der Zeichnung.</translation></message>
<message><source>{element} of {label} is gone, or may no longer be what was picked: pick it again</source><translation>{element} von {label} fehlt oder ist vielleicht nicht mehr das gewählte Element: Wählen Sie es erneut</translation></message>
<message><source>{entity} (a mesh)</source><translation>{entity} (ein Netz)</translation></message>
<message><source>{entity} ({why})</source><translation>{entity} ({why})</translation></message>
<message><source>{entity} is {width} wide, and may be a wall: if so, give its width as the thickness</source><translation>{entity} ist {width} breit und vielleicht eine Wand: Geben Sie dann die Breite als Dicke an</translation></message>
<message><source>{entity} is {width} wide. Its middle line is read, without that width. If it is a wall, give its width as the thickness.</source><translation>{entity} ist {width} breit. Gelesen wird die Mittellinie, ohne diese Breite. Ist es eine Wand, geben Sie die Breite als Dicke an.</translation></message>
<message><source>{entity} on layer {layer}</source><translation>{entity} auf Layer {layer}</translation></message>
<message><source>{first} and {others} more</source><translation>{first} und {others} weitere</translation></message>
<message><source>{first} and {second} are in different documents</source><translation>{first} und {second} liegen in verschiedenen Dokumenten</translation></message>
<message><source>{first} and {second} meet at {at} without a node: they are not joined there. Give them a common node if they are one piece.</source><translation>{first} und {second} treffen sich bei {at} ohne Knoten: Sie sind dort nicht verbunden. Geben Sie ihnen einen gemeinsamen Knoten, wenn sie ein Stück sind.</translation></message>
<message><source>{first} and {second} touch along their length, but are listed apart. If they act as one section, fuse them, or select only them and press Profile.</source><translation>{first} und {second} berühren sich der Länge nach, sind aber getrennt aufgeführt. Wirken sie als ein Querschnitt, vereinigen Sie sie, oder wählen Sie nur diese aus und klicken Sie auf Profil.</translation></message>
<message><source>{grade} has no strength for a thickness of {thickness}: its table ends at {most}. Choose another grade, or give own values</source><translation>{grade} hat für eine Dicke von {thickness} keine Festigkeit: Die Tabelle endet bei {most}. Wählen Sie eine andere Sorte oder geben Sie eigene Werte an</translation></message>
<message><source>{hole} at {at} lies {where}: a section is one connected part</source><translation>{hole} bei {at} liegt {where}: Ein Querschnitt ist ein zusammenhängendes Teil</translation></message>
<message><source>{kind} at z = {start} to {end}</source><translation>{kind} bei z = {start} bis {end}</translation></message>
<message><source>{kind} buckling governs, at a factor of {factor}.</source><translation>Der Stabilitätsfall „{kind}“ ist maßgebend, bei einem Faktor von {factor}.</translation></message>
<message><source>{kind} buckling governs, at a factor of {factor}: the walls buckle under these loads, so the global factor is too high. Thicken them, or use a design rule for slender sections.</source><translation>Der Stabilitätsfall „{kind}“ ist maßgebend, bei einem Faktor von {factor}: Die Wände beulen unter diesen Lasten, daher ist der globale Faktor zu hoch. Machen Sie sie dicker oder verwenden Sie eine Bemessungsregel für schlanke Querschnitte.</translation></message>
<message><source>{kind}: {reason}</source><translation>{kind}: {reason}</translation></message>
<message><source>{label} ({why})</source><translation>{label} ({why})</translation></message>
<message><source>{label} acts as placed, unlike other loads of the case {case}: let it act as they do, or give it a case of its own.</source><translation>{label} wirkt wie eingegeben, anders als andere Lasten des Lastfalls {case}: Lassen Sie die Last wie diese wirken oder geben Sie ihr einen eigenen Lastfall.</translation></message>
<message><source>{label} belongs to no member: drag it onto one in the tree, or delete it</source><translation>{label} gehört zu keinem Stab: Ziehen Sie es im Baum auf einen Stab oder löschen Sie es</translation></message>
<message><source>{label} depends on the member: pick another</source><translation>{label} hängt vom Stab ab: Wählen Sie etwas anderes</translation></message>
<message><source>{label} does not cover a loading {name}: choose from {names}</source><translation>{label} erfasst keine Belastung {name}: Wählen Sie aus {names}</translation></message>
<message><source>{label} has no ThinWall profile to report on</source><translation>{label} hat kein ThinWall-Profil für einen Bericht</translation></message>
<message><source>{label} has no ThinWall results to tabulate</source><translation>{label} hat keine ThinWall-Ergebnisse für eine Tabelle</translation></message>
<message><source>{label} has no YoungsModulus and PoissonRatio: choose a material that has both, or give own values</source><translation>{label} hat nicht YoungsModulus und PoissonRatio: Wählen Sie ein Material, das beides hat, oder geben Sie eigene Werte an</translation></message>
<message><source>{label} has no centre lines to give a thickness to</source><translation>{label} hat keine Mittellinien, denen sich eine Dicke geben ließe</translation></message>
<message><source>{label} has no design and no check for a size to pass: add one</source><translation>{label} hat keine Bemessung und keinen Nachweis, die eine Größe erfüllen müsste: Fügen Sie eines von beiden hinzu</translation></message>
<message><source>{label} has no dimension or property {name}; it has: {names}</source><translation>{label} hat kein Maß und keine Eigenschaft {name}; vorhanden sind: {names}</translation></message>
<message><source>{label} has no edge {name}: it has Edge1 to Edge{count}</source><translation>{label} hat keine Kante {name}: Vorhanden sind Edge1 bis Edge{count}</translation></message>
<message><source>{label} has no edges to read</source><translation>{label} hat keine lesbaren Kanten</translation></message>
<message><source>{label} has no edges yet</source><translation>{label} hat noch keine Kanten</translation></message>
<message><source>{label} has no figure {name}</source><translation>{label} hat keine Abbildung {name}</translation></message>
<message><source>{label} has no figure {name}: choose from {known}</source><translation>{label} hat keine Abbildung {name}: Wählen Sie aus {known}</translation></message>
<message><source>{label} has no length between its end cuts: take another length</source><translation>{label} hat zwischen den Anschnitten keine Länge: Setzen Sie eine andere Länge an</translation></message>
<message><source>{label} has no loads to check</source><translation>{label} hat keine Lasten, die nachzuweisen wären</translation></message>
<message><source>{label} has no loads to combine</source><translation>{label} hat keine Lasten zum Kombinieren</translation></message>
<message><source>{label} has no material at the station {station}</source><translation>{label} hat an der Stelle {station} kein Material</translation></message>
<message><source>{label} has no results: {reason}</source><translation>{label} hat keine Ergebnisse: {reason}</translation></message>
<message><source>{label} has no template, and so no edges: give a position</source><translation>{label} hat keine Vorlage und damit keine Ränder: Geben Sie eine Position an</translation></message>
<message><source>{label} has nothing to sweep. In a sketch, give a dimension a name first</source><translation>{label} hat nichts, was sich variieren ließe. Geben Sie in einer Skizze zuerst einem Maß einen Namen</translation></message>
<message><source>{label} has only service combinations. Add one for strength</source><translation>{label} hat nur Kombinationen der Gebrauchstauglichkeit. Fügen Sie eine der Tragfähigkeit hinzu</translation></message>
<message><source>{label} is a perspective, which has no one scale</source><translation>{label} ist eine Perspektive und hat keinen einheitlichen Maßstab</translation></message>
<message><source>{label} is a solid, which is read as an outline with no thickness</source><translation>{label} ist ein Volumenkörper, der als Kontur ohne Dicke gelesen wird</translation></message>
<message><source>{label} is invalid: {reason}</source><translation>{label} ist ungültig: {reason}</translation></message>
<message><source>{label} is no size of the catalogue, so the family to search must be named</source><translation>{label} ist keine Größe des Katalogs, daher muss die zu durchsuchende Profilreihe genannt werden</translation></message>
<message><source>{label} is not a plain view, a view of a projection group or a simple section view</source><translation>{label} ist keine einfache Ansicht, keine Ansicht einer Ansichtengruppe und keine einfache Schnittansicht</translation></message>
<message><source>{label} is not a section of a plain view or of another section</source><translation>{label} ist kein Schnitt einer einfachen Ansicht oder eines anderen Schnitts</translation></message>
<message><source>{label} is not a solid of revolution with one section all along</source><translation>{label} ist kein Rotationskörper mit durchgehend gleichem Querschnitt</translation></message>
<message><source>{label} is not a solid's, so the member needs a length</source><translation>{label} stammt nicht von einem Körper, daher braucht der Stab eine Länge</translation></message>
<message><source>{label} is not a source of {profile}</source><translation>{label} ist keine Quelle von {profile}</translation></message>
<message><source>{label} is not a standard shape, or more than its dimensions was edited: draw a new one</source><translation>{label} ist kein Standardprofil, oder es wurde mehr als seine Maße geändert: Zeichnen Sie ein neues</translation></message>
<message><source>{label} is not prismatic: it runs in several directions, as if another member were fused to it. Select the members themselves, or split the solid into them</source><translation>{label} ist nicht prismatisch: Der Körper verläuft in mehrere Richtungen, als wäre ein anderer Stab mit ihm vereinigt. Wählen Sie die Stäbe selbst aus oder zerlegen Sie den Körper in sie</translation></message>
<message><source>{label} is not prismatic: its gross section stands for the whole length, less its openings, also when it is cut at {station}. Switch off Cut at station.</source><translation>{label} ist nicht prismatisch: Der Bruttoquerschnitt steht, abzüglich der Öffnungen, für die ganze Länge, auch beim Schnitt bei {station}. Schalten Sie „An Stelle schneiden“ aus.</translation></message>
<message><source>{label} is not prismatic: its sides bound no one section. Choose a station at which to cut it</source><translation>{label} ist nicht prismatisch: Die Seitenflächen begrenzen keinen einheitlichen Querschnitt. Wählen Sie eine Stelle für den Schnitt</translation></message>
<message><source>{label} is not prismatic: the results hold for its section at {station} only. Cut it where it is weakest, or analyse several stations.</source><translation>{label} ist nicht prismatisch: Die Ergebnisse gelten nur für den Querschnitt bei {station}. Schneiden Sie an der schwächsten Stelle oder berechnen Sie mehrere Stellen.</translation></message>
<message><source>{label} is not prismatic: {reason}. Choose a station at which to cut it</source><translation>{label} ist nicht prismatisch: {reason}. Wählen Sie eine Stelle für den Schnitt</translation></message>
<message><source>{label} is of both {first} and {second}: choose one material for the analysis</source><translation>{label} besteht aus {first} und aus {second}: Wählen Sie ein Material für die Berechnung</translation></message>
<message><source>{label} is on another page</source><translation>{label} liegt auf einem anderen Blatt</translation></message>
<message><source>{label} must lie directly on a page</source><translation>{label} muss direkt auf einem Blatt liegen</translation></message>
<message><source>{label} names the load case {case} twice</source><translation>{label} nennt den Lastfall {case} zweimal</translation></message>
<message><source>{label} names the load case {case}, which has no loads</source><translation>{label} nennt den Lastfall {case}, der keine Lasten hat</translation></message>
<message><source>{label} needs an XDirection at an angle to its Direction</source><translation>{label} braucht eine XDirection, die nicht parallel zur Direction ist</translation></message>
<message><source>{label} needs one factor for each of its load cases</source><translation>{label} braucht für jeden Lastfall genau einen Beiwert</translation></message>
<message><source>{label} no longer has a solid {number}</source><translation>{label} hat keinen Körper {number} mehr</translation></message>
<message><source>{label} no longer has an element {number}</source><translation>{label} hat kein Element {number} mehr</translation></message>
<message><source>{label} no longer has the {element} that was picked</source><translation>{label} hat das gewählte Element {element} nicht mehr</translation></message>
<message><source>{label} shows nothing</source><translation>{label} zeigt nichts</translation></message>
<message><source>{less} must be less than {more}, but is {size} against {limit}</source><translation>{less} muss kleiner als {more} sein, ist aber {size} gegenüber {limit}</translation></message>
<message><source>{loading} holds several moving cases, {cases}: put loads that travel together into one case, and give the others combinations of their own</source><translation>{loading} enthält mehrere Wanderlastfälle, {cases}: Fassen Sie gemeinsam fahrende Lasten in einem Lastfall zusammen und geben Sie den übrigen eigene Kombinationen</translation></message>
<message><source>{load}</source><translation>{load}</translation></message>
<message><source>{load} cannot move: only point loads and point torques do</source><translation>{load} kann nicht wandern: Das können nur Einzellasten und Einzeltorsionsmomente</translation></message>
<message><source>{load}{kind}</source><translation>{load}{kind}</translation></message>
<message><source>{mode}</source><translation>{mode}</translation></message>
<message><source>{mode} ({number})</source><translation>{mode} ({number})</translation></message>
<message><source>{mode} along {axis}</source><translation>{mode} in {axis}</translation></message>
<message><source>{mode} at z = {z}</source><translation>{mode} bei z = {z}</translation></message>
<message><source>{mode}, softened by the loads</source><translation>{mode}, durch die Lasten weicher</translation></message>
<message><source>{names} and {more} more</source><translation>{names} und {more} weitere</translation></message>
<message><source>{name}</source><translation>{name}</translation></message>
<message><source>{name} cannot be {value}: choose from {names}</source><translation>{name} kann nicht {value} sein: Wählen Sie aus {names}</translation></message>
<message><source>{name} cannot follow a change of size: only holes and slots through the flat part of an upright or level wall can</source><translation>{name} kann einer Größenänderung nicht folgen: Das können nur Löcher und Langlöcher im ebenen Teil einer senkrechten oder waagerechten Wand</translation></message>
<message><source>{name} cuts the member in two at z = {z}</source><translation>{name} trennt den Stab bei z = {z} in zwei Teile</translation></message>
<message><source>{name} did not finish within {seconds} s</source><translation>{name} wurde nicht innerhalb von {seconds} s fertig</translation></message>
<message><source>{name} does not fit into the flat part of its wall</source><translation>{name} passt nicht in den ebenen Teil der Wand</translation></message>
<message><source>{name} has a load or a support over it at z = {z}: one chord carries that alone, which may add {stress} that is not computed. Move the opening, or check the chord by hand.</source><translation>Über {name} steht bei z = {z} eine Last oder ein Lager: Ein Gurt trägt das allein, was {stress} hinzufügen kann, die nicht berechnet werden. Verschieben Sie die Öffnung oder weisen Sie den Gurt von Hand nach.</translation></message>
<message><source>{name} is a combination for ASD. Design by ASD, or generate those for LRFD</source><translation>{name} ist eine Kombination für ASD. Bemessen Sie nach ASD oder erzeugen Sie die für LRFD</translation></message>
<message><source>{name} is a service combination. Choose one for strength</source><translation>{name} ist eine Kombination der Gebrauchstauglichkeit. Wählen Sie eine der Tragfähigkeit</translation></message>
<message><source>{name} is off the member: it runs from z = {start} to {end}, and the member from 0 to {length}</source><translation>{name} liegt außerhalb des Stabs: Die Öffnung reicht von z = {start} bis {end}, der Stab von 0 bis {length}</translation></message>
<message><source>{name} leaves a chord or a strip that may buckle by itself at z = {z}: its critical stress is roughly {stress}, and its strength is not computed. Shorten or stiffen the opening, or check the strip by hand.</source><translation>{name} lässt bei z = {z} einen Gurt oder Streifen stehen, der für sich knicken kann: Seine kritische Spannung ist etwa {stress}, und seine Tragfähigkeit wird nicht berechnet. Kürzen oder versteifen Sie die Öffnung, oder weisen Sie den Streifen von Hand nach.</translation></message>
<message><source>{name} leaves a narrow post at z = {z}: it may reach {stress} or buckle, which is not computed. Space the openings more widely, or check the post by hand.</source><translation>{name} lässt bei z = {z} einen schmalen Pfosten stehen: Er kann {stress} erreichen oder beulen, was nicht berechnet wird. Vergrößern Sie den Abstand der Öffnungen oder weisen Sie den Pfosten von Hand nach.</translation></message>
<message><source>{name} may make the walls buckle sooner at z = {z}: their factor of {factor} is that without it, and only half of that can be relied on. Stiffen the opening, or check it with a shell model.</source><translation>{name} kann die Wände bei z = {z} früher beulen lassen: Ihr Faktor von {factor} gilt ohne die Öffnung, und nur auf die Hälfte davon ist Verlass. Versteifen Sie die Öffnung oder prüfen Sie sie mit einem Schalenmodell.</translation></message>
<message><source>{name} misses the section: nothing that it removes near {at} is material</source><translation>{name} verfehlt den Querschnitt: Nichts von dem, was nahe {at} entfernt wird, ist Material</translation></message>
<message><source>{name} must lie between {low} and {high}, not at {value}</source><translation>{name} muss zwischen {low} und {high} liegen, nicht bei {value}</translation></message>
<message><source>{name} of a {owner}</source><translation>{name} von {owner}</translation></message>
<message><source>{name} of {label}</source><translation>{name} von {label}</translation></message>
<message><source>{name} of {label} has a unit that cannot be swept</source><translation>{name} von {label} hat eine Einheit, die sich nicht variieren lässt</translation></message>
<message><source>{name} of {label} is given by the expression {formula}: change what that refers to, or clear it</source><translation>{name} von {label} ist durch den Ausdruck {formula} gegeben: Ändern Sie, worauf er verweist, oder löschen Sie ihn</translation></message>
<message><source>{name} of {label} is not a number</source><translation>{name} von {label} ist keine Zahl</translation></message>
<message><source>{name} opens the closed section at z = {z}: the shear flow has to pass round it, which may add {bending} that is not computed. Shorten it, or check it with a shell or solid model.</source><translation>{name} öffnet den geschlossenen Querschnitt bei z = {z}: Der Schubfluss muss um die Öffnung herum, was {bending} hinzufügen kann, die nicht berechnet werden. Kürzen Sie sie oder prüfen Sie sie mit einem Schalen- oder Volumenmodell.</translation></message>
<message><source>{name} removes nothing: it needs cuts at its start and its end, and a polygon with an area</source><translation>{name} entfernt nichts: Nötig sind Schnitte am Anfang und am Ende und ein Polygon mit einer Fläche</translation></message>
<message><source>{name} stopped with status {status}</source><translation>{name} endete mit Status {status}</translation></message>
<message><source>{name} warps the net section at z = {z}: the walls beside it bend by themselves, which may add {stress} that is not computed. Make it smaller, or check it with a shell or solid model.</source><translation>{name} verwölbt den Nettoquerschnitt bei z = {z}: Die Wände daneben biegen sich für sich, was {stress} hinzufügen kann, die nicht berechnet werden. Verkleinern Sie die Öffnung oder prüfen Sie sie mit einem Schalen- oder Volumenmodell.</translation></message>
<message><source>{name} {version} or newer ({fault})</source><translation>{name} {version} oder neuer ({fault})</translation></message>
<message><source>{name}: {why}</source><translation>{name}: {why}</translation></message>
<message><source>{notice} This is under {loading}, and the like holds under {others}.</source><translation>{notice} Dies gilt unter {loading}, und Ähnliches unter {others}.</translation></message>
<message><source>{notice} This is under {loading}.</source><translation>{notice} Dies gilt unter {loading}.</translation></message>
<message><source>{opening}, {place}</source><translation>{opening}, {place}</translation></message>
<message><source>{outline} is read as material, but may be a border. If it is one, leave its layer out or delete it from the drawing.</source><translation>{outline} wird als Material gelesen, kann aber ein Zeichnungsrahmen sein. Lassen Sie dann den Layer aus oder löschen Sie sie aus der Zeichnung.</translation></message>
<message><source>{outline} may be the drawing's border or the profile's edge</source><translation>{outline} kann der Zeichnungsrahmen oder der Rand des Profils sein</translation></message>
<message><source>{outline} was taken for a border, and left out. If it is material, make the profile from the drawing's edges instead.</source><translation>{outline} wurde für einen Zeichnungsrahmen gehalten und ausgelassen. Ist sie Material, erstellen Sie das Profil stattdessen aus den Kanten der Zeichnung.</translation></message>
<message><source>{own} is no unit like {symbol}</source><translation>{own} ist keine Einheit wie {symbol}</translation></message>
<message><source>{path} cannot be read: {reason}</source><translation>{path} lässt sich nicht lesen: {reason}</translation></message>
<message><source>{path} cannot be written without FreeCAD's GUI: write .html, and print that from a browser</source><translation>{path} lässt sich ohne die Oberfläche von FreeCAD nicht schreiben: Schreiben Sie .html und drucken Sie das aus einem Browser</translation></message>
<message><source>{path} cannot be written: choose another folder or name</source><translation>{path} lässt sich nicht schreiben: Wählen Sie einen anderen Ordner oder Namen</translation></message>
<message><source>{path} cannot be written: {reason}</source><translation>{path} lässt sich nicht schreiben: {reason}</translation></message>
<message><source>{path} must end in .csv or .json</source><translation>{path} muss auf .csv oder .json enden</translation></message>
<message><source>{path} must end in .html or .pdf</source><translation>{path} muss auf .html oder .pdf enden</translation></message>
<message><source>{program} could not be started: {reason}</source><translation>{program} ließ sich nicht starten: {reason}</translation></message>
<message><source>{reaction} along a line</source><translation>{reaction} entlang einer Linie</translation></message>
<message><source>{reaction} at {z}</source><translation>{reaction} bei {z}</translation></message>
<message><source>{reason}</source><translation>{reason}</translation></message>
<message><source>{reference} {title}</source><translation>{reference} {title}</translation></message>
<message><source>{ring} crosses {other} at {at}</source><translation>{ring} kreuzt {other} bei {at}</translation></message>
<message><source>{ring} encloses no area: its points lie on one line through {at}</source><translation>{ring} umschließt keine Fläche: Die Punkte liegen auf einer Geraden durch {at}</translation></message>
<message><source>{ring} needs at least 3 points, but has {count}</source><translation>{ring} braucht mindestens 3 Punkte, hat aber {count}</translation></message>
<message><source>{ring} reaches {at}: check the units</source><translation>{ring} reicht bis {at}: Prüfen Sie die Einheiten</translation></message>
<message><source>{ring} touches {other} at {at}</source><translation>{ring} berührt {other} bei {at}</translation></message>
<message><source>{sketch} no longer solves in this FreeCAD, so the stored shape is used. Mend the sketch before you change the shape.</source><translation>{sketch} lässt sich in diesem FreeCAD nicht mehr lösen, daher wird die gespeicherte Form verwendet. Reparieren Sie die Skizze, bevor Sie die Form ändern.</translation></message>
<message><source>{start}; {end}</source><translation>{start}; {end}</translation></message>
<message><source>{support}</source><translation>{support}</translation></message>
<message><source>{support} holds the twist of the whole section, since it names no point of a wall. If it holds one flange, the other can buckle far sooner by bending the web: give the point at which it acts.</source><translation>{support} hält die Verdrehung des ganzen Querschnitts, da kein Punkt einer Wand genannt ist. Hält es nur einen Flansch, kann der andere unter Verbiegung des Stegs weit früher ausweichen: Geben Sie den Punkt an, an dem es wirkt.</translation></message>
<message><source>{support} is too short for distortion: make it a point support</source><translation>{support} ist zu kurz für die Profilverformung: Machen Sie daraus ein Punktlager</translation></message>
<message><source>{support} must be a Support, not {value}</source><translation>{support} muss ein Support sein, nicht {value}</translation></message>
<message><source>{symbol} ({origin})</source><translation>{symbol} ({origin})</translation></message>
<message><source>{text}</source><translation>{text}</translation></message>
<message><source>{text} does not apply to this kind</source><translation>{text} gilt nicht für diese Art</translation></message>
<message><source>{text} is no span: type spans as 6 m + 6 m, 3 × 5 m or 6 m + 1.5 m free</source><translation>{text} ist kein Feld: Geben Sie Felder als 6 m + 6 m, 3 × 5 m oder 6 m + 1,5 m frei ein</translation></message>
<message><source>{text} is none of {names}</source><translation>{text} ist keines von {names}</translation></message>
<message><source>{text} is not a number, with or without a unit</source><translation>{text} ist keine Zahl, mit oder ohne Einheit</translation></message>
<message><source>{text} may have a sign between thousands: write {large} or {small}</source><translation>{text} enthält vielleicht ein Tausendertrennzeichen: Schreiben Sie {large} oder {small}</translation></message>
<message><source>{title}</source><translation>{title}</translation></message>
<message><source>{user} refers to node {node}, but the nodes are numbered 0 to {last}</source><translation>{user} verweist auf Knoten {node}, doch die Knoten sind von 0 bis {last} nummeriert</translation></message>
<message><source>{user} refers to {label}</source><translation>{user} verweist auf {label}</translation></message>
<message><source>{value} at {z}</source><translation>{value} bei {z}</translation></message>
<message><source>{value} here</source><translation>hier {value}</translation></message>
<message><source>{version} is installed</source><translation>{version} ist installiert</translation></message>
<message><source>{view} does not show the place where {profile} is</source><translation>{view} zeigt nicht den Ort, an dem {profile} liegt</translation></message>
<message><source>{view} may be out of date: turn on KeepUpdated of {page}</source><translation>{view} ist vielleicht nicht aktuell: Schalten Sie KeepUpdated von {page} ein</translation></message>
<message><source>{wall}</source><translation>{wall}</translation></message>
<message><source>{wall} at {at} has no thickness</source><translation>{wall} bei {at} hat keine Dicke</translation></message>
<message><source>{wall} at {at} has no thickness, so its local buckling cannot be found</source><translation>{wall} bei {at} hat keine Dicke, daher lässt sich das lokale Beulen nicht ermitteln</translation></message>
<message><source>{wall} at {at} has no thickness, so nothing resists distortion: give it one, or use "shear-deformable"</source><translation>{wall} bei {at} hat keine Dicke, daher widersteht nichts der Profilverformung: Geben Sie eine Dicke an oder verwenden Sie „schubweich“</translation></message>
<message><source>{wall} has zero length: nodes {start} and {end} are both at {at}</source><translation>{wall} hat die Länge null: Die Knoten {start} und {end} liegen beide bei {at}</translation></message>
<message><source>{wall} is not a thin shell: it is thicker than a fifth of its distance from the axis of curvature. Check the beam with a solid model.</source><translation>{wall} ist keine dünne Schale: Die Wand ist dicker als ein Fünftel ihres Abstands von der Krümmungsachse. Prüfen Sie den Träger mit einem Volumenmodell.</translation></message>
<message><source>{wall} is slender enough to buckle before it yields. These moments leave that out: thicken the wall, or check local buckling separately.</source><translation>{wall} ist so schlank, dass die Wand vor dem Fließen beulen kann. Diese Momente erfassen das nicht: Machen Sie die Wand dicker oder weisen Sie lokales Beulen gesondert nach.</translation></message>
<message><source>{wall} is taken as a solid sheet, though it has a shear thickness of its own. A lattice wall holds the section's shape less well: check it with a model of its bars.</source><translation>{wall} gilt als Vollblech, trotz eigener Schubdicke. Eine Fachwerkwand erhält die Querschnittsform weniger gut: Prüfen Sie sie mit einem Modell ihrer Stäbe.</translation></message>
<message><source>{wall} is {thickness} thick in a section {size} across: it is not thin-walled. Analyse its outline instead.</source><translation>{wall} ist {thickness} dick in einem {size} großen Querschnitt: Er ist nicht dünnwandig. Berechnen Sie stattdessen seine Kontur.</translation></message>
<message><source>{wall} is {thickness} thick: a curved beam's walls bend, and need at least 1/{limit} of the section's size</source><translation>{wall} ist {thickness} dick: Die Wände eines gekrümmten Trägers biegen sich und brauchen mindestens 1/{limit} der Querschnittsgröße</translation></message>
<message><source>{wall} must be (node, node, thickness) or a Plate, not {given}</source><translation>{wall} muss (node, node, thickness) oder ein Plate sein, nicht {given}</translation></message>
<message><source>{wall} repeats {other} between nodes {start} and {end}</source><translation>{wall} wiederholt {other} zwischen den Knoten {start} und {end}</translation></message>
<message><source>{what} ({layers})</source><translation>{what} ({layers})</translation></message>
<message><source>{what} at z = {z} is off the member, which runs from 0 to {length}</source><translation>{what} bei z = {z} liegt außerhalb des Stabs, der von 0 bis {length} reicht</translation></message>
<message><source>{what} cannot be {given}: the unit does not fit</source><translation>{what} kann nicht {given} sein: Die Einheit passt nicht</translation></message>
<message><source>{what} is not a load: {value}</source><translation>{what} ist keine Last: {value}</translation></message>
<message><source>{what} is out of range: check the units</source><translation>{what} liegt außerhalb des Bereichs: Prüfen Sie die Einheiten</translation></message>
<message><source>{what} must be 'held', 'free' or a stiffness, not {value}</source><translation>{what} muss 'held', 'free' oder eine Steifigkeit sein, nicht {value}</translation></message>
<message><source>{what} must be a PointMass or a LineMass, not {value}</source><translation>{what} muss eine PointMass oder eine LineMass sein, nicht {value}</translation></message>
<message><source>{what} must be a finite number, not {value}</source><translation>{what} muss eine endliche Zahl sein, nicht {value}</translation></message>
<message><source>{what} must be a list, not {value}</source><translation>{what} muss eine Liste sein, nicht {value}</translation></message>
<message><source>{what} must be a number or a quantity, not {value}</source><translation>{what} muss eine Zahl oder eine Größe mit Einheit sein, nicht {value}</translation></message>
<message><source>{what} must be a pair (x, y), not {value}</source><translation>{what} muss ein Paar (x, y) sein, nicht {value}</translation></message>
<message><source>{what} must be a vector (x, y, z) that is not zero</source><translation>{what} muss ein Vektor (x, y, z) ungleich null sein</translation></message>
<message><source>{what} must be a whole number from 1 up, not {value}</source><translation>{what} muss eine ganze Zahl ab 1 sein, nicht {value}</translation></message>
<message><source>{what} must be a {kind}, not {given}</source><translation>{what} muss eine Größe der Art {kind} sein, nicht {given}</translation></message>
<message><source>{what} must be greater than zero, not {value}</source><translation>{what} muss größer als null sein, nicht {value}</translation></message>
<message><source>{what} must be less than a full turn, in radians</source><translation>{what} muss kleiner als ein Vollkreis sein, im Bogenmaß</translation></message>
<message><source>{what} must end after it starts, not run {start} to {end}</source><translation>{what} muss nach dem Anfang enden und darf nicht von {start} bis {end} laufen</translation></message>
<message><source>{what} must lie above -1 and not above 0.5, not at {value}</source><translation>{what} muss über -1 und höchstens bei 0,5 liegen, nicht bei {value}</translation></message>
<message><source>{what} must not be negative, but is {value}</source><translation>{what} darf nicht negativ sein, ist aber {value}</translation></message>
<message><source>{what} needs the material's unit_weight</source><translation>{what} braucht unit_weight des Materials</translation></message>
<message><source>{what} of {wall}</source><translation>{what} von {wall}</translation></message>
<message><source>{z} is off the member, which is {length} long</source><translation>{z} liegt außerhalb des Stabs, der {length} lang ist</translation></message>
<message><source>Ωb, for bending</source><translation>Ωb, für Biegung</translation></message>
<message><source>Ωc, for compression</source><translation>Ωc, für Druck</translation></message>
<message><source>Ωt, for yielding in tension</source><translation>Ωt, für Fließen unter Zug</translation></message>
<message><source>Ωu, for rupture</source><translation>Ωu, für Bruch</translation></message>
<message><source>Ωv, for shear</source><translation>Ωv, für Querkraft</translation></message>
<message><source>γM0, for sections</source><translation>γM0, für Querschnitte</translation></message>
<message><source>γM1, for buckling</source><translation>γM1, für Stabilität</translation></message>
<message><source>γM2, for fracture</source><translation>γM2, für Bruch</translation></message>
<message><source>η, for shear buckling</source><translation>η, für Schubbeulen</translation></message>
<message><source>η1 is the section's utilisation by its normal forces. The utilisation is 1 over the factor on all forces that reaches the limit.</source><translation>η1 ist die Ausnutzung des Querschnitts durch Normalkraft und Momente. Die Ausnutzung ist der Kehrwert des Faktors auf alle Schnittgrößen, bei dem die Grenze erreicht wird.</translation></message>
<message><source>σcr,s is the lowest distortional stress of the signature curve.</source><translation>σcr,s ist die niedrigste Spannung der Forminstabilität in der Signaturkurve.</translation></message>
<message><source>φb, for bending</source><translation>φb, für Biegung</translation></message>
<message><source>φc, for compression</source><translation>φc, für Druck</translation></message>
<message><source>φt, for yielding in tension</source><translation>φt, für Fließen unter Zug</translation></message>
<message><source>φu, for rupture</source><translation>φu, für Bruch</translation></message>
<message><source>φv, for shear</source><translation>φv, für Querkraft</translation></message>
<message><source>… and {0} more: see the report</source><translation>… und {0} weitere: siehe Bericht</translation></message>
<message><source>… and {count} more: see the report</source><translation>… und {count} weitere: siehe Bericht</translation></message>
<message><source>… see the report</source><translation>… siehe Bericht</translation></message>
</context><context><name>App::Property</name><message><source>A circular edge that gives the curvature</source><translation>Eine Kreiskante, die die Krümmung vorgibt</translation></message>
<message><source>A material object, or a shape with a material, whose values replace those here</source><translation>Ein Materialobjekt oder eine Form mit Material, deren Werte die hiesigen ersetzen</translation></message>
<message><source>A steel such as S355, whose strength follows the thickest wall until a value is changed</source><translation>Ein Stahl wie S355, dessen Festigkeit der dicksten Wand folgt, bis ein Wert geändert wird</translation></message>
<message><source>A vertex, which is followed as it moves</source><translation>Ein Knotenpunkt, dessen Bewegung verfolgt wird</translation></message>
<message><source>Act along a stretch, as sheeting does</source><translation>Wirkt auf einer Strecke, wie ein Trapezblech</translation></message>
<message><source>An unsymmetric section is held all along</source><translation>Ein unsymmetrischer Querschnitt wird durchgehend gehalten</translation></message>
<message><source>Annotation</source><translation>Beschriftung</translation></message>
<message><source>Automatic is Vlasov's for a thin open section, and otherwise shear-deformable</source><translation>Automatisch heißt Wlassow für dünne offene Querschnitte, sonst schubweich</translation></message>
<message><source>Beam</source><translation>Träger</translation></message>
<message><source>Bimoment: the sum of axial forces times ω</source><translation>Wölbbimoment: die Summe der Längskräfte mal ω</translation></message>
<message><source>Buckling</source><translation>Stabilität</translation></message>
<message><source>By each theory, in MPa</source><translation>Nach jeder Theorie, in MPa</translation></message>
<message><source>Case</source><translation>Lastfall</translation></message>
<message><source>Cases and combinations to cover; empty is all</source><translation>Zu erfassende Lastfälle und Kombinationen; leer heißt alle</translation></message>
<message><source>Centres</source><translation>Mittelpunkte</translation></message>
<message><source>Check</source><translation>Nachweis</translation></message>
<message><source>Combination</source><translation>Kombination</translation></message>
<message><source>Comparison</source><translation>Vergleich</translation></message>
<message><source>Current, or why there are no results</source><translation>Aktuell, oder warum es keine Ergebnisse gibt</translation></message>
<message><source>Cut a solid that is not prismatic</source><translation>Einen nicht prismatischen Körper schneiden</translation></message>
<message><source>Cut the member where the stress is largest</source><translation>Den Stab dort schneiden, wo die Spannung am größten ist</translation></message>
<message><source>Cw by thin-wall theory</source><translation>Cw nach der Theorie dünnwandiger Stäbe</translation></message>
<message><source>Design</source><translation>Bemessung</translation></message>
<message><source>Designs and checks of stress take those for strength, checks of movement the others</source><translation>Bemessungen und Spannungsnachweise nehmen die der Tragfähigkeit, Verformungsnachweise die übrigen</translation></message>
<message><source>Diagram</source><translation>Diagramm</translation></message>
<message><source>Diaphragm</source><translation>Querschott</translation></message>
<message><source>Diaphragms besides those of the supports</source><translation>Querschotte außer denen der Lager</translation></message>
<message><source>Display</source><translation>Anzeige</translation></message>
<message><source>Distance z along the member</source><translation>Abstand z entlang des Stabs</translation></message>
<message><source>Distortional buckling factor</source><translation>Lastfaktor Forminstabilität</translation></message>
<message><source>Draw the deformed shape</source><translation>Die verformte Gestalt zeichnen</translation></message>
<message><source>Draw the reactions as arrows</source><translation>Die Lagerreaktionen als Pfeile zeichnen</translation></message>
<message><source>Draw the section larger, for a long member</source><translation>Den Querschnitt größer zeichnen, bei einem langen Stab</translation></message>
<message><source>Each mark's section, for good</source><translation>Der Querschnitt jeder Position, dauerhaft</translation></message>
<message><source>Envelope</source><translation>Einhüllende</translation></message>
<message><source>Factor on the displacements; 0 is automatic</source><translation>Faktor auf die Verschiebungen; 0 ist automatisch</translation></message>
<message><source>Factor on the section in the 3D view; 0 is automatic</source><translation>Faktor auf den Querschnitt in der 3D-Ansicht; 0 ist automatisch</translation></message>
<message><source>Factored combinations of load cases</source><translation>Kombinationen von Lastfällen mit Beiwerten</translation></message>
<message><source>Fail while the result has a warning</source><translation>Nicht erfüllt, solange das Ergebnis eine Warnung hat</translation></message>
<message><source>False also while there is no current result</source><translation>Auch falsch, solange es kein aktuelles Ergebnis gibt</translation></message>
<message><source>Figure</source><translation>Abbildung</translation></message>
<message><source>First-yield over straight plastic moment</source><translation>Elastisches Grenzmoment zu plastischem Moment des geraden Trägers</translation></message>
<message><source>Follow the material of the profile's solid, if it has one, until a value is changed here</source><translation>Dem Material des Profilkörpers folgen, falls er eines hat, bis hier ein Wert geändert wird</translation></message>
<message><source>For self-weight and vibration; 0 if it is not known</source><translation>Für Eigengewicht und Schwingung; 0, wenn unbekannt</translation></message>
<message><source>Force along the member</source><translation>Kraft in Stabrichtung</translation></message>
<message><source>Force along the sketch's x</source><translation>Kraft in x-Richtung der Skizze</translation></message>
<message><source>Force along the sketch's y</source><translation>Kraft in y-Richtung der Skizze</translation></message>
<message><source>Freedoms</source><translation>Freiheitsgrade</translation></message>
<message><source>From the centre of curvature to the centroid</source><translation>Vom Krümmungsmittelpunkt zum Schwerpunkt</translation></message>
<message><source>From the centroid to the shear centre, along x</source><translation>Vom Schwerpunkt zum Schubmittelpunkt, in x</translation></message>
<message><source>From the centroid to the shear centre, along y</source><translation>Vom Schwerpunkt zum Schubmittelpunkt, in y</translation></message>
<message><source>From zero to the peak, between two values, or as a share of a limit</source><translation>Von null bis zum Größtwert, zwischen zwei Werten oder als Anteil eines Grenzwerts</translation></message>
<message><source>Global buckling factor</source><translation>Verzweigungslastfaktor global</translation></message>
<message><source>Height on paper</source><translation>Höhe auf dem Papier</translation></message>
<message><source>How far along that it is</source><translation>Wie weit entlang davon es liegt</translation></message>
<message><source>How far the peak stands from the axis; 0 is automatic</source><translation>Wie weit der Größtwert von der Achse absteht; 0 ist automatisch</translation></message>
<message><source>How many bands of colour, up to 20; 0 is smooth</source><translation>Anzahl der Farbstufen, bis 20; 0 ist stufenlos</translation></message>
<message><source>How many modes are found</source><translation>Wie viele Eigenformen ermittelt werden</translation></message>
<message><source>How many pages the sheet has</source><translation>Wie viele Seiten das Blatt hat</translation></message>
<message><source>How much of the arc is drawn</source><translation>Wie viel vom Bogen gezeichnet wird</translation></message>
<message><source>How the file was read</source><translation>Wie die Datei gelesen wurde</translation></message>
<message><source>How the solid is cut at its end</source><translation>Wie der Körper am Ende geschnitten ist</translation></message>
<message><source>How the solid is cut at its start</source><translation>Wie der Körper am Anfang geschnitten ist</translation></message>
<message><source>I-beam</source><translation>I-Träger</translation></message>
<message><source>Identifies the last input</source><translation>Kennzeichnet die letzte Eingabe</translation></message>
<message><source>Identifies the solved input</source><translation>Kennzeichnet die berechnete Eingabe</translation></message>
<message><source>Import</source><translation>Import</translation></message>
<message><source>It stays on a stretch, and does not run off</source><translation>Sie bleibt auf einer Strecke und läuft nicht darüber hinaus</translation></message>
<message><source>Its case is left out of all combinations on purpose</source><translation>Ihr Lastfall wird absichtlich in keine Kombination aufgenommen</translation></message>
<message><source>Its name in the catalogue, if it has one</source><translation>Sein Name im Katalog, falls es einen hat</translation></message>
<message><source>Its own inertia per length</source><translation>Ihr Eigenträgheitsmoment je Länge</translation></message>
<message><source>Its own moment of inertia, about an axis along z</source><translation>Ihr Eigenträgheitsmoment um eine Achse in z-Richtung</translation></message>
<message><source>Its span's supports, by mark</source><translation>Die Lager des Felds, nach Kennung</translation></message>
<message><source>Its station over the member's length</source><translation>Die Stelle, bezogen auf die Stablänge</translation></message>
<message><source>Its supports, loads, diaphragms and masses are named by what they are, until renamed</source><translation>Seine Lager, Lasten, Querschotte und Massen heißen nach dem, was sie sind, bis sie umbenannt werden</translation></message>
<message><source>Its vertex, edge or face, such as Face3</source><translation>Knotenpunkt, Kante oder Fläche davon, etwa Face3</translation></message>
<message><source>J by thin-wall theory</source><translation>J nach der Theorie dünnwandiger Stäbe</translation></message>
<message><source>Keep the section's shape here</source><translation>Hier die Querschnittsform erhalten</translation></message>
<message><source>Largest twist by each theory, in radians</source><translation>Größte Verdrehung nach jeder Theorie, im Bogenmaß</translation></message>
<message><source>Length along the normal of the profile</source><translation>Länge entlang der Normalen des Profils</translation></message>
<message><source>Length of the solid; 0 for a flat source</source><translation>Länge des Körpers; 0 bei ebener Quelle</translation></message>
<message><source>Load</source><translation>Last</translation></message>
<message><source>Load along the member</source><translation>Last in Stabrichtung</translation></message>
<message><source>Load along the member where it ends</source><translation>Last in Stabrichtung an ihrem Ende</translation></message>
<message><source>Load along the sketch's x</source><translation>Last in x-Richtung der Skizze</translation></message>
<message><source>Load along the sketch's y</source><translation>Last in y-Richtung der Skizze</translation></message>
<message><source>Load along x where it ends</source><translation>Last in x an ihrem Ende</translation></message>
<message><source>Load along y where it ends</source><translation>Last in y an ihrem Ende</translation></message>
<message><source>Local buckling factor</source><translation>Beullastfaktor lokal</translation></message>
<message><source>Lowest frequency</source><translation>Niedrigste Frequenz</translation></message>
<message><source>Mass</source><translation>Masse</translation></message>
<message><source>Mass of all members</source><translation>Masse aller Stäbe</translation></message>
<message><source>Mass of the solid as it is built</source><translation>Masse des Körpers, wie er gebaut wird</translation></message>
<message><source>Material</source><translation>Material</translation></message>
<message><source>Mcr of the lowest global mode</source><translation>Mcr der niedrigsten globalen Eigenform</translation></message>
<message><source>Measure back from the end, and so move with it</source><translation>Vom Ende zurück messen und sich so mit ihm bewegen</translation></message>
<message><source>Member</source><translation>Stab</translation></message>
<message><source>Moment about x, right-handed</source><translation>Moment um x, rechtsdrehend</translation></message>
<message><source>Moment about y, right-handed</source><translation>Moment um y, rechtsdrehend</translation></message>
<message><source>Multiple of the member's weight</source><translation>Vielfaches des Stabgewichts</translation></message>
<message><source>Name the warnings above the title</source><translation>Die Warnungen über dem Titel nennen</translation></message>
<message><source>Ncr of the lowest global mode</source><translation>Ncr der niedrigsten globalen Eigenform</translation></message>
<message><source>Number of closed cells</source><translation>Anzahl geschlossener Zellen</translation></message>
<message><source>Number of different sections</source><translation>Anzahl verschiedener Querschnitte</translation></message>
<message><source>Number of members</source><translation>Anzahl der Stäbe</translation></message>
<message><source>Of each flange from outside in, in mm</source><translation>Je Flansch von außen nach innen, in mm</translation></message>
<message><source>Of each support in N: x, y, z</source><translation>Je Lager in N: x, y, z</translation></message>
<message><source>Of each support in N·mm: x, y, z</source><translation>Je Lager in N·mm: x, y, z</translation></message>
<message><source>Of each support in N·mm²</source><translation>Je Lager in N·mm²</translation></message>
<message><source>Of gravity, in the sketch's axes</source><translation>Der Schwerkraft, in den Achsen der Skizze</translation></message>
<message><source>Of the solvers that were used</source><translation>Der verwendeten Löser</translation></message>
<message><source>Plate model</source><translation>Blechmodell</translation></message>
<message><source>Poisson's ratio ν</source><translation>Querdehnzahl ν</translation></message>
<message><source>Position</source><translation>Position</translation></message>
<message><source>Positive closes the arc; 0 is at first yield</source><translation>Positiv schließt den Bogen; 0 heißt bei Fließbeginn</translation></message>
<message><source>Profile</source><translation>Profil</translation></message>
<message><source>Results</source><translation>Ergebnisse</translation></message>
<message><source>Rigid in its plane</source><translation>Starr in seiner Ebene</translation></message>
<message><source>Run to the end of the member</source><translation>Bis zum Stabende reichen</translation></message>
<message><source>Schedule</source><translation>Stabliste</translation></message>
<message><source>Second order takes equilibrium on the deformed member; automatic does so where that adds over 5%</source><translation>Theorie II. Ordnung bildet das Gleichgewicht am verformten Stab; automatisch geschieht das, wo es über 5 % ausmacht</translation></message>
<message><source>Section</source><translation>Querschnitt</translation></message>
<message><source>Side of the centre of curvature</source><translation>Seite des Krümmungsmittelpunkts</translation></message>
<message><source>Smaller gaps are closed; 0 is automatic</source><translation>Kleinere Lücken werden geschlossen; 0 ist automatisch</translation></message>
<message><source>Solid</source><translation>Volumenkörper</translation></message>
<message><source>Span by span takes the worst patterns; a case's moving loads travel together</source><translation>Feldweise nimmt die ungünstigsten Laststellungen; die Wanderlasten eines Lastfalls fahren gemeinsam</translation></message>
<message><source>Status</source><translation>Status</translation></message>
<message><source>Take the length of the profile's solid</source><translation>Die Länge des Profilkörpers übernehmen</translation></message>
<message><source>Tensile strength fu, for the design of a pierced member; 0 if it is not known</source><translation>Zugfestigkeit fu, für die Bemessung eines gelochten Stabs; 0, wenn unbekannt</translation></message>
<message><source>The angle of a solid of revolution</source><translation>Der Winkel eines Rotationskörpers</translation></message>
<message><source>The case or combination that governs</source><translation>Der maßgebende Lastfall oder die maßgebende Kombination</translation></message>
<message><source>The case or combination that has the weights</source><translation>Der Lastfall oder die Kombination mit den Gewichten</translation></message>
<message><source>The centroid, in global coordinates</source><translation>Der Schwerpunkt, in globalen Koordinaten</translation></message>
<message><source>The clause that governs</source><translation>Der maßgebende Nachweis</translation></message>
<message><source>The cross-section</source><translation>Der Querschnitt</translation></message>
<message><source>The design rule</source><translation>Die Bemessungsnorm</translation></message>
<message><source>The factor on each of the cases</source><translation>Der Beiwert jedes Lastfalls</translation></message>
<message><source>The factors of the global modes</source><translation>Die Faktoren der globalen Eigenformen</translation></message>
<message><source>The format of the object's properties</source><translation>Das Format der Objekteigenschaften</translation></message>
<message><source>The frequencies of the modes in Hz</source><translation>Die Frequenzen der Eigenformen in Hz</translation></message>
<message><source>The fusions that hold it</source><translation>Die Vereinigungen, die ihn enthalten</translation></message>
<message><source>The governing value</source><translation>Der maßgebende Wert</translation></message>
<message><source>The high end of the colours, in N, mm or MPa</source><translation>Das obere Ende der Farbskala, in N, mm oder MPa</translation></message>
<message><source>The highest class of the section</source><translation>Die höchste Klasse des Querschnitts</translation></message>
<message><source>The highest station that it reaches</source><translation>Die höchste Stelle, die sie erreicht</translation></message>
<message><source>The holes, slots and copes that were found</source><translation>Die gefundenen Löcher, Langlöcher und Ausklinkungen</translation></message>
<message><source>The kind of load</source><translation>Die Art der Last</translation></message>
<message><source>The kind of mass</source><translation>Die Art der Masse</translation></message>
<message><source>The largest initial movement, in the shape of the lowest global buckling mode</source><translation>Die größte Vorverformung, in Form der niedrigsten globalen Eigenform</translation></message>
<message><source>The largest size, in N, mm or MPa</source><translation>Der größte Betrag, in N, mm oder MPa</translation></message>
<message><source>The last label that it was given</source><translation>Die zuletzt vergebene Bezeichnung</translation></message>
<message><source>The length along the member over which it bears, centred on its station; 0 is a point</source><translation>Die Länge in Stabrichtung, auf der sie eingeleitet wird, mittig zu ihrer Stelle; 0 ist ein Punkt</translation></message>
<message><source>The library material last chosen</source><translation>Das zuletzt gewählte Material der Bibliothek</translation></message>
<message><source>The limit on the quantity's size</source><translation>Der Grenzwert für den Betrag der Größe</translation></message>
<message><source>The load case that it belongs to</source><translation>Der Lastfall, zu dem sie gehört</translation></message>
<message><source>The load cases that act together</source><translation>Die Lastfälle, die gemeinsam wirken</translation></message>
<message><source>The loading of an envelope that gives it</source><translation>Die Belastung einer Einhüllenden, die ihn ergibt</translation></message>
<message><source>The loading of an envelope that is taken</source><translation>Die verwendete Belastung einer Einhüllenden</translation></message>
<message><source>The loading that gives each peak</source><translation>Die Belastung, die den jeweiligen Größtwert ergibt</translation></message>
<message><source>The loading that gives it</source><translation>Die Belastung, die ihn ergibt</translation></message>
<message><source>The loads</source><translation>Die Lasten</translation></message>
<message><source>The loads that are shown</source><translation>Die gezeigten Lasten</translation></message>
<message><source>The low end of the colours, in N, mm or MPa</source><translation>Das untere Ende der Farbskala, in N, mm oder MPa</translation></message>
<message><source>The lowest of the three factors</source><translation>Der niedrigste der drei Faktoren</translation></message>
<message><source>The lowest station that it reaches</source><translation>Die niedrigste Stelle, die sie erreicht</translation></message>
<message><source>The mass</source><translation>Die Masse</translation></message>
<message><source>The mass per length</source><translation>Die Masse je Länge</translation></message>
<message><source>The mass per length where it ends</source><translation>Die Masse je Länge an ihrem Ende</translation></message>
<message><source>The material that the mass is for</source><translation>Das Material, für das die Masse gilt</translation></message>
<message><source>The member that is designed</source><translation>Der bemessene Stab</translation></message>
<message><source>The member whose results are shown</source><translation>Der Stab, dessen Ergebnisse gezeigt werden</translation></message>
<message><source>The member's loading or envelope that is drawn</source><translation>Die gezeichnete Belastung oder Einhüllende des Stabs</translation></message>
<message><source>The member's shown loads soften or stiffen it</source><translation>Die gezeigten Lasten des Stabs machen ihn weicher oder steifer</translation></message>
<message><source>The member, profile or curved beam</source><translation>Der Stab, das Profil oder der gekrümmte Träger</translation></message>
<message><source>The member, under its shown loading</source><translation>Der Stab, unter seiner gezeigten Belastung</translation></message>
<message><source>The member, with its masses</source><translation>Der Stab, mit seinen Massen</translation></message>
<message><source>The mode that is drawn</source><translation>Die gezeichnete Eigenform</translation></message>
<message><source>The names of the global modes</source><translation>Die Namen der globalen Eigenformen</translation></message>
<message><source>The names of the modes</source><translation>Die Namen der Eigenformen</translation></message>
<message><source>The notes and warnings as data</source><translation>Die Hinweise und Warnungen als Daten</translation></message>
<message><source>The object whose geometry is followed</source><translation>Das Objekt, dessen Geometrie verfolgt wird</translation></message>
<message><source>The object whose results are shown</source><translation>Das Objekt, dessen Ergebnisse gezeigt werden</translation></message>
<message><source>The objects whose solids are listed</source><translation>Die Objekte, deren Körper aufgeführt werden</translation></message>
<message><source>The opening at which it is, if any</source><translation>Die Öffnung, an der er liegt, falls vorhanden</translation></message>
<message><source>The order that gave the results</source><translation>Die Ordnung, nach der die Ergebnisse berechnet sind</translation></message>
<message><source>The point of the section. With the shear centre, an axial force acts at the centroid</source><translation>Der Punkt des Querschnitts. Beim Schubmittelpunkt wirkt eine Normalkraft im Schwerpunkt</translation></message>
<message><source>The point of the signature curve</source><translation>Der Punkt der Signaturkurve</translation></message>
<message><source>The profile or member</source><translation>Das Profil oder der Stab</translation></message>
<message><source>The profile, member or schedule</source><translation>Das Profil, der Stab oder die Stabliste</translation></message>
<message><source>The schedule</source><translation>Die Stabliste</translation></message>
<message><source>The section's mark, by the profile's name</source><translation>Die Position des Querschnitts, nach dem Namen des Profils</translation></message>
<message><source>The share of those loads that counts as mass</source><translation>Der Anteil dieser Lasten, der als Masse zählt</translation></message>
<message><source>The shear centre by thin-wall theory</source><translation>Der Schubmittelpunkt nach der Theorie dünnwandiger Stäbe</translation></message>
<message><source>The shear centre of shear strain alone</source><translation>Der Schubmittelpunkt aus der Schubverzerrung allein</translation></message>
<message><source>The shear centre, in global coordinates</source><translation>Der Schubmittelpunkt, in globalen Koordinaten</translation></message>
<message><source>The size that was drawn</source><translation>Die gezeichnete Größe</translation></message>
<message><source>The sketch, faces, edges or solid</source><translation>Die Skizze, Flächen, Kanten oder der Volumenkörper</translation></message>
<message><source>The solids that are no members, and why</source><translation>Die Körper, die keine Stäbe sind, und warum</translation></message>
<message><source>The solids whose material it takes</source><translation>Die Körper, deren Material übernommen wird</translation></message>
<message><source>The source is a solid of revolution</source><translation>Die Quelle ist ein Rotationskörper</translation></message>
<message><source>The span that it covers, or whose middle it takes</source><translation>Das Feld, über das es reicht oder in dessen Mitte es liegt</translation></message>
<message><source>The status, warnings and notes as data</source><translation>Status, Warnungen und Hinweise als Daten</translation></message>
<message><source>The supports</source><translation>Die Lager</translation></message>
<message><source>The theories that could solve the member</source><translation>Die Theorien, mit denen der Stab lösbar war</translation></message>
<message><source>The theory that gave the results</source><translation>Die Theorie, nach der die Ergebnisse berechnet sind</translation></message>
<message><source>The type of the stress field: A, B or C</source><translation>Der Typ des Spannungsfelds: A, B oder C</translation></message>
<message><source>The units that it was drawn in</source><translation>Die Einheiten, in denen gezeichnet wurde</translation></message>
<message><source>The value of the largest size, in N, mm or MPa</source><translation>Der betragsgrößte Wert, in N, mm oder MPa</translation></message>
<message><source>The value of the largest size, in N, mm or radians</source><translation>Der betragsgrößte Wert, in N, mm oder Radiant</translation></message>
<message><source>The view that is marked</source><translation>Die markierte Ansicht</translation></message>
<message><source>The view, to recompute after</source><translation>Die Ansicht, nach der neu berechnet wird</translation></message>
<message><source>The warnings in one text, for a cell</source><translation>Die Warnungen in einem Text, für eine Zelle</translation></message>
<message><source>Thickness of all walls without their own</source><translation>Dicke aller Wände ohne eigene Dicke</translation></message>
<message><source>Thickness of the plate</source><translation>Dicke des Blechs</translation></message>
<message><source>ThinWall</source><translation>ThinWall</translation></message>
<message><source>Those of the members</source><translation>Die der Stäbe</translation></message>
<message><source>Those to cover; empty is all strength combinations</source><translation>Die zu erfassenden; leer heißt alle Kombinationen der Tragfähigkeit</translation></message>
<message><source>Torque about the member's axis, right-handed</source><translation>Torsionsmoment um die Stabachse, rechtsdrehend</translation></message>
<message><source>Torque per length where it ends</source><translation>Torsionsmoment je Länge an seinem Ende</translation></message>
<message><source>Torque per length, right-handed</source><translation>Torsionsmoment je Länge, rechtsdrehend</translation></message>
<message><source>Up to 1 passes</source><translation>Bis 1 erfüllt</translation></message>
<message><source>Vary linearly from start to end</source><translation>Linear vom Anfang zum Ende verändern</translation></message>
<message><source>Vibration</source><translation>Schwingung</translation></message>
<message><source>Walls with their own thickness</source><translation>Wände mit eigener Dicke</translation></message>
<message><source>What counts as 1, in N, mm or MPa; 0 is the yield stress, over √3 for shear</source><translation>Was als 1 zählt, in N, mm oder MPa; 0 ist die Streckgrenze, bei Schub geteilt durch √3</translation></message>
<message><source>What is added to the member, and is left out</source><translation>Anbauteile des Stabs, die nicht erfasst sind</translation></message>
<message><source>What is checked, by its size</source><translation>Was nachgewiesen wird, dem Betrag nach</translation></message>
<message><source>What is drawn</source><translation>Was gezeichnet wird</translation></message>
<message><source>What is plotted</source><translation>Was aufgetragen wird</translation></message>
<message><source>What is plotted over the walls</source><translation>Was über den Wänden aufgetragen wird</translation></message>
<message><source>What is shown</source><translation>Was gezeigt wird</translation></message>
<message><source>What is worth knowing, but asks for no action</source><translation>Was wissenswert ist, aber kein Handeln verlangt</translation></message>
<message><source>What it carries when it vibrates</source><translation>Was er beim Schwingen trägt</translation></message>
<message><source>What it was generated from</source><translation>Woraus sie erzeugt wurde</translation></message>
<message><source>What its case is, for generated combinations</source><translation>Was ihr Lastfall ist, für erzeugte Kombinationen</translation></message>
<message><source>What its spans know it by</source><translation>Woran seine Felder es erkennen</translation></message>
<message><source>What places it along the member. Typing a station ends any other</source><translation>Was die Lage am Stab bestimmt. Die Eingabe einer Stelle hebt jede andere Art auf</translation></message>
<message><source>What that was when last seen</source><translation>Was das zuletzt war</translation></message>
<message><source>What the solid is called</source><translation>Wie der Körper heißt</translation></message>
<message><source>What the solid is known by</source><translation>Woran der Körper erkannt wird</translation></message>
<message><source>What the verdict does not cover</source><translation>Was der Nachweis nicht erfasst</translation></message>
<message><source>What was in doubt when the file was read</source><translation>Was beim Lesen der Datei zweifelhaft war</translation></message>
<message><source>Where it ends along the member</source><translation>Wo es am Stab endet</translation></message>
<message><source>Where it is</source><translation>Wo es liegt</translation></message>
<message><source>Where it is, in global coordinates</source><translation>Wo es liegt, in globalen Koordinaten</translation></message>
<message><source>Where it starts along the member</source><translation>Wo es am Stab beginnt</translation></message>
<message><source>Where the governing value occurs</source><translation>Wo der maßgebende Wert auftritt</translation></message>
<message><source>Where the member is cut</source><translation>Wo der Stab geschnitten wird</translation></message>
<message><source>Where the member starts and ends within mitres and other end cuts</source><translation>Wo der Stab innerhalb von Gehrungen und anderen Anschnitten beginnt und endet</translation></message>
<message><source>Where the results need care</source><translation>Wo die Ergebnisse Vorsicht verlangen</translation></message>
<message><source>Where the von Mises stress is largest</source><translation>Wo die Vergleichsspannung am größten ist</translation></message>
<message><source>Where the walls last were</source><translation>Wo die Wände zuletzt lagen</translation></message>
<message><source>Where to cut, from the solid's start</source><translation>Wo geschnitten wird, vom Anfang des Körpers aus</translation></message>
<message><source>Whether the edges are the walls' centre lines or the outline of the material</source><translation>Ob die Kanten die Mittellinien der Wände oder die Kontur des Materials sind</translation></message>
<message><source>Which global mode, counted from the lowest</source><translation>Welche globale Eigenform, von der niedrigsten an gezählt</translation></message>
<message><source>Which kind of buckling has the lowest factor</source><translation>Welcher Stabilitätsfall den niedrigsten Faktor hat</translation></message>
<message><source>Which mode is drawn, counted from the lowest</source><translation>Welche Eigenform gezeichnet wird, von der niedrigsten an gezählt</translation></message>
<message><source>Which of its pages this is</source><translation>Welche seiner Seiten dies ist</translation></message>
<message><source>Which of several separate parts; 0 if only one</source><translation>Welches von mehreren getrennten Teilen; 0 bei nur einem</translation></message>
<message><source>Which solid of the source, from 1</source><translation>Welcher Körper der Quelle, ab 1</translation></message>
<message><source>Which stresses</source><translation>Welche Spannungen</translation></message>
<message><source>Which way the limit acts</source><translation>In welche Richtung der Grenzwert wirkt</translation></message>
<message><source>Width on paper</source><translation>Breite auf dem Papier</translation></message>
<message><source>Yield stress fy; 0 if it is not known</source><translation>Streckgrenze fy; 0, wenn unbekannt</translation></message>
<message><source>Young's modulus E</source><translation>Elastizitätsmodul E</translation></message>
<message><source>x in the coordinates of the profile's sketch</source><translation>x in den Koordinaten der Profilskizze</translation></message>
<message><source>y in the coordinates of the profile's sketch</source><translation>y in den Koordinaten der Profilskizze</translation></message>
</context></TS>
