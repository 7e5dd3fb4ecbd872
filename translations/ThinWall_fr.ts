<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en" language="fr"><extra-origin>Translated by a language model, and not yet reviewed by a native engineer.</extra-origin><context><name>ThinWall</name><message><source>"{name}" names no single point of this section: choose another place</source><translation>« {name} » ne désigne pas un point unique de cette section : choisissez un autre emplacement</translation></message>
<message><source>({number}) class {rank}</source><translation>({number}) classe {rank}</translation></message>
<message><source>({theory})</source><translation>({theory})</translation></message>
<message><source>+ tension (light), − compression (dark)</source><translation>+ traction (clair), − compression (foncé)</translation></message>
<message><source>, but {share} of it is spread, being so near a centre</source><translation>, mais {share} en est réparti, car elle est très proche d'un centre</translation></message>
<message><source>1 note</source><translation>1 remarque</translation></message>
<message><source>1 warning</source><translation>1 avertissement</translation></message>
<message><source>1, 2 principal axes; 1 lies at {angle} from x</source><translation>1, 2 axes principaux ; 1 fait un angle de {angle} avec x</translation></message>
<message><source>A check takes the size of a quantity under each load case and combination that it covers, and names the one that governs. The utilisation is the value over the limit, or the limit over the value where that must be reached; up to 1 passes. A check without a current result fails, as does one that would leave out a load case that is not set aside.</source><translation>Une vérification prend la valeur absolue d'une grandeur sous chaque cas de charge et chaque combinaison qu'elle couvre, et nomme celui qui est déterminant. Le taux de travail est la valeur divisée par la limite, ou la limite divisée par la valeur lorsque celle-ci doit être atteinte ; il est admis jusqu'à 1. Une vérification sans résultat à jour échoue, de même que celle qui omettrait un cas de charge non écarté.</translation></message>
<message><source>A circle on {layers} is not hatched, and was left out. If it is material, hatch it like the rest.</source><translation>Un cercle sur {layers} n'est pas hachuré et a été ignoré. S'il s'agit de matière, hachurez-le comme le reste.</translation></message>
<message><source>A circular edge that gives the curvature</source><translation>Une arête circulaire qui donne la courbure</translation></message>
<message><source>A dashed outline on {layers} is not read as an edge. If it is a hole or a part, draw it with a continuous line.</source><translation>Un contour en tirets sur {layers} n'est pas lu comme une arête. S'il s'agit d'un trou ou d'une partie, tracez-le en trait continu.</translation></message>
<message><source>A design holds the member against the clauses of its code under each strength combination, and names the clause and the loading that govern; up to 1 passes. Each clause is given at the station where it is worst, in the code's own symbols. Without combinations, all loads together and each case alone are taken as design loads.</source><translation>Une justification confronte la barre aux clauses de sa norme sous chaque combinaison de résistance, et nomme la clause et le chargement déterminants ; le taux est admis jusqu'à 1. Chaque clause est donnée à l'abscisse la plus défavorable, avec les symboles de la norme. Sans combinaisons, l'ensemble des charges et chaque cas isolé sont pris comme charges de calcul.</translation></message>
<message><source>A figure is left out</source><translation>Une figure est omise</translation></message>
<message><source>A filled shape on {layers} is read as material. If it is a symbol, delete it; if not, draw its outline.</source><translation>Une forme pleine sur {layers} est lue comme de la matière. S'il s'agit d'un symbole, supprimez-la ; sinon, tracez son contour.</translation></message>
<message><source>A flange moves sideways by bending the web. αult,k is the factor on the loads that the section resists, and αcr is that of the member with a deforming outline.</source><translation>Une semelle se déplace latéralement en fléchissant l'âme. αult,k est le facteur sur les charges auquel la section résiste, et αcr celui de la barre à contour déformable.</translation></message>
<message><source>A force at a point of a wall acts exactly there, and self-weight acts on every wall. One off the section reaches a wall through a rigid arm. Loads without a point are spread so as not to distort the outline. A rigid diaphragm holds the section in its plane and leaves it free to warp; a support includes one unless the input says otherwise.</source><translation>Une force en un point d'une paroi agit exactement en ce point, et le poids propre agit sur chaque paroi. Une force hors de la section atteint une paroi par un bras rigide. Les charges sans point d'application sont réparties de façon à ne pas déformer le contour. Un diaphragme rigide maintient la section dans son plan et la laisse libre de gauchir ; un appui en comporte un, sauf indication contraire dans les données.</translation></message>
<message><source>A hatch does not agree with the outline. The outline is read: if the hatch is the true shape, redraw the outline.</source><translation>Une hachure ne concorde pas avec le contour. C'est le contour qui est lu : si la hachure est la vraie forme, retracez le contour.</translation></message>
<message><source>A lattice wall is taken to bend like a solid sheet: that of the smaller of its two thicknesses, which may be far from its real stiffness against distortion. Check it with a model of its bars.</source><translation>Une paroi en treillis est supposée fléchir comme une tôle pleine : celle de la plus faible de ses deux épaisseurs, ce qui peut être loin de sa rigidité réelle à la distorsion. Vérifiez-la avec un modèle de ses barres.</translation></message>
<message><source>A material object, or a shape with a material, whose values replace those here</source><translation>Un objet matériau, ou une forme dotée d'un matériau, dont les valeurs remplacent celles-ci</translation></message>
<message><source>A place in the section, or its coordinates as "x; y"</source><translation>Un emplacement dans la section, ou ses coordonnées sous la forme "x; y"</translation></message>
<message><source>A small outline round a text on {layers} is read as an edge. If it belongs to the text, delete it; if not, move the text.</source><translation>Un petit contour autour d'un texte sur {layers} est lu comme une arête. S'il appartient au texte, supprimez-le ; sinon, déplacez le texte.</translation></message>
<message><source>A spline has only fit points, between which CAD programs differ a little.</source><translation>Une spline n'a que des points de lissage, entre lesquels les logiciels de CAO diffèrent un peu.</translation></message>
<message><source>A steel such as S355, whose strength follows the thickest wall until a value is changed</source><translation>Un acier tel que S355, dont la résistance suit la paroi la plus épaisse tant qu'aucune valeur n'est modifiée</translation></message>
<message><source>A vertex, which is followed as it moves</source><translation>Un sommet, qui est suivi lorsqu'il se déplace</translation></message>
<message><source>A wall buckles near z = {z}, where shear or a load's own pressure adds to the normal stress: the local factor lies below that of the signature curve.</source><translation>Une paroi voile près de z = {z}, où le cisaillement ou la pression d'une charge s'ajoute à la contrainte normale : le facteur local est inférieur à celui de la courbe de signature.</translation></message>
<message><source>A wall is {share} times as thick as the box is across: it is not thin. Analyse its outline instead.</source><translation>L'épaisseur d'une paroi vaut {share} fois la largeur du caisson : elle n'est pas mince. Analysez plutôt son contour.</translation></message>
<message><source>AISI S100 is for cold-formed members, and this shape is {kind}. Use EN 1993-1-1</source><translation>L'AISI S100 concerne les barres formées à froid, et ce profilé est {kind}. Utilisez l'EN 1993-1-1</translation></message>
<message><source>AISI S100 is for walls up to {most} thick, and one is {thickness}</source><translation>L'AISI S100 concerne les parois d'au plus {most} d'épaisseur, et l'une fait {thickness}</translation></message>
<message><source>Act along a stretch, as sheeting does</source><translation>Agir sur un tronçon, comme un bac acier</translation></message>
<message><source>Acts</source><translation>Agit</translation></message>
<message><source>Acts at</source><translation>Agit en</translation></message>
<message><source>Add a diaphragm there</source><translation>Y ajouter un diaphragme</translation></message>
<message><source>Adds a force, moment, torque or self-weight.</source><translation>Ajoute une force, un moment, un couple de torsion ou le poids propre.</translation></message>
<message><source>Adds a mass that vibrates with the member, or counts loads as masses.</source><translation>Ajoute une masse qui vibre avec la barre, ou compte des charges comme masses.</translation></message>
<message><source>Adds a plate that keeps the section's shape.</source><translation>Ajoute une plaque qui conserve la forme de la section.</translation></message>
<message><source>Adds a support, brace or spring.</source><translation>Ajoute un appui, un maintien ou un ressort.</translation></message>
<message><source>Aeff = {area}, {share} of A</source><translation>Aeff = {area}, {share} de A</translation></message>
<message><source>All</source><translation>Tout</translation></message>
<message><source>All cases and combinations</source><translation>Tous les cas et combinaisons</translation></message>
<message><source>All for strength</source><translation>Toutes celles de résistance</translation></message>
<message><source>All loads</source><translation>Toutes les charges</translation></message>
<message><source>All verdicts</source><translation>Tous les verdicts</translation></message>
<message><source>All, and each case</source><translation>Toutes, et chaque cas</translation></message>
<message><source>Along</source><translation>Positionnement</translation></message>
<message><source>Along the centroid</source><translation>Le long de la fibre moyenne</translation></message>
<message><source>Along the member</source><translation>Le long de la barre</translation></message>
<message><source>Along the member, such as "2.5", "2500 mm", "end" or "end - 0.5"</source><translation>Le long de la barre, par exemple "2,5", "2500 mm", "fin" ou "fin - 0,5"</translation></message>
<message><source>Along x</source><translation>Selon x</translation></message>
<message><source>Along z</source><translation>Selon z</translation></message>
<message><source>Along −y</source><translation>Selon −y</translation></message>
<message><source>An angle in compression needs h/t ≤ 15ε and (b + h)/2t ≤ 11.5ε for class 3.</source><translation>Une cornière comprimée exige h/t ≤ 15ε et (b + h)/2t ≤ 11,5ε pour la classe 3.</translation></message>
<message><source>An imperfection, if one is given, has the shape of the lowest global buckling mode and the sign that gives the higher stress. Its size is the largest movement of any point. The reported movements are those that the loads add to it.</source><translation>L'imperfection, si elle est donnée, a la forme du premier mode d'instabilité globale et le signe qui donne la contrainte la plus élevée. Son amplitude est le plus grand déplacement d'un point quelconque. Les déplacements indiqués sont ceux que les charges y ajoutent.</translation></message>
<message><source>An open section carries uniform torque without a flow.</source><translation>Une section ouverte reprend la torsion uniforme sans flux.</translation></message>
<message><source>An open section with lips or folds is no better than class 3.</source><translation>Une section ouverte à bords tombés ou à plis est au mieux de classe 3.</translation></message>
<message><source>An opening of {label} is not counted: at z = {z} it does not lie in the section that was cut. Cut the solid beside it, split the solid into prismatic lengths, or check it with a shell or solid model.</source><translation>Une ouverture de {label} n'est pas comptée : à z = {z}, elle ne se trouve pas dans la section coupée. Coupez le solide à côté d'elle, divisez-le en tronçons prismatiques, ou vérifiez-la avec un modèle de coques ou volumique.</translation></message>
<message><source>An outline on {layers} that is larger than the profile was left out. If it is the profile, delete the rest of the drawing.</source><translation>Un contour sur {layers}, plus grand que le profilé, a été ignoré. Si c'est le profilé, supprimez le reste du dessin.</translation></message>
<message><source>An unsymmetric section is held all along</source><translation>Une section dissymétrique est maintenue sur toute la longueur</translation></message>
<message><source>Analyse part 1</source><translation>Analyser la partie 1</translation></message>
<message><source>Angle</source><translation>Angle</translation></message>
<message><source>Angle of the major axis</source><translation>Angle de l'axe fort</translation></message>
<message><source>Animate</source><translation>Animer</translation></message>
<message><source>Annex B, table {table}, with the largest of each force along the member.</source><translation>Annexe B, tableau {table}, avec le maximum de chaque sollicitation le long de la barre.</translation></message>
<message><source>Annotate view</source><translation>Annoter la vue</translation></message>
<message><source>Annotation</source><translation>Annotation</translation></message>
<message><source>Applies to: {0}.</source><translation>S'applique à : {0}.</translation></message>
<message><source>Apply to picked edges</source><translation>Appliquer aux arêtes choisies</translation></message>
<message><source>Arc</source><translation>Arc</translation></message>
<message><source>Area</source><translation>Aire</translation></message>
<message><source>As in the tree</source><translation>Comme dans l'arborescence</translation></message>
<message><source>At 1/u times the forces the section yields fully, about a neutral axis at αpna to the major axis and epna from the centroid. MN,Rd is the resultant moment that NEd leaves room for.</source><translation>À 1/u fois les sollicitations, la section est entièrement plastifiée, autour d'un axe neutre incliné de αpna sur l'axe fort et distant de epna du centre de gravité. MN,Rd est le moment résultant que NEd laisse disponible.</translation></message>
<message><source>At a sharp inner corner the elastic shear stress has no finite peak. The stress reported there is the one at a tenth of the thinner wall's thickness from the corner, or at a sixth of the shorter edge if that is less.</source><translation>Dans un angle rentrant vif, la contrainte de cisaillement élastique n'a pas de maximum fini. La contrainte indiquée est celle à une distance de l'angle égale au dixième de l'épaisseur de la paroi la plus mince, ou au sixième de l'arête la plus courte si cette distance est moindre.</translation></message>
<message><source>At f times the loads the section is used up. The forces are those of second order at f, and u0 is what an imperfection in the shape of the buckling mode adds.</source><translation>À f fois les charges, la résistance de la section est épuisée. Les sollicitations sont celles du second ordre à f, et u0 est ce qu'ajoute une imperfection de la forme du mode d'instabilité.</translation></message>
<message><source>At least</source><translation>Au moins</translation></message>
<message><source>At most</source><translation>Au plus</translation></message>
<message><source>At or from</source><translation>À, ou depuis</translation></message>
<message><source>At peak</source><translation>Au maximum</translation></message>
<message><source>At the weakest cut: the net area A and its centroid, the member's forces about the gross section's axes, and the largest normal stress σ that N, Mx, My and B cause.</source><translation>À la coupe la plus faible : l'aire nette A et son centre de gravité, les sollicitations de la barre par rapport aux axes de la section brute, et la plus grande contrainte normale σ due à N, Mx, My et B.</translation></message>
<message><source>At the worst point of the walls. Without a torque the utilisation is at most twice VEd/Vpl,Rd, since a shear force up to half its resistance may be left out.</source><translation>Au point le plus défavorable des parois. Sans torsion, le taux de travail vaut au plus deux fois VEd/Vpl,Rd, car un effort tranchant jusqu'à la moitié de sa résistance peut être négligé.</translation></message>
<message><source>At {name}.</source><translation>Au droit de : {name}.</translation></message>
<message><source>Automatic is Vlasov's for a thin open section, and otherwise shear-deformable</source><translation>En automatique : Vlassov pour une section ouverte mince, sinon la théorie avec cisaillement</translation></message>
<message><source>Automatic label</source><translation>Étiquette automatique</translation></message>
<message><source>Automatic labels</source><translation>Étiquettes automatiques</translation></message>
<message><source>Automatic range: a utilisation needs a limit above zero</source><translation>Plage automatique : un taux de travail exige une limite supérieure à zéro</translation></message>
<message><source>Automatic range: the least must be below the most</source><translation>Plage automatique : le minimum doit être inférieur au maximum</translation></message>
<message><source>Av is the elastic I·t/S of 6.2.6(4).</source><translation>Av est la valeur élastique I·t/S de 6.2.6(4).</translation></message>
<message><source>Axes of bending</source><translation>Axes de flexion</translation></message>
<message><source>Axes, signs and scope</source><translation>Axes, signes et domaine d'application</translation></message>
<message><source>Axial displacement uz</source><translation>Déplacement axial uz</translation></message>
<message><source>Axial force N</source><translation>Effort normal N</translation></message>
<message><source>Axis of twist</source><translation>Axe de rotation</translation></message>
<message><source>Bands</source><translation>Bandes</translation></message>
<message><source>Beam</source><translation>Poutre</translation></message>
<message><source>Bearing length</source><translation>Longueur d'appui</translation></message>
<message><source>Before</source><translation>Avant</translation></message>
<message><source>Bending about both axes</source><translation>Flexion déviée</translation></message>
<message><source>Bending about the major axis</source><translation>Flexion autour de l'axe fort</translation></message>
<message><source>Bending about the minor axis</source><translation>Flexion autour de l'axe faible</translation></message>
<message><source>Bending and axial force</source><translation>Flexion et effort normal</translation></message>
<message><source>Bending and compression, major axis</source><translation>Flexion et compression, axe fort</translation></message>
<message><source>Bending and compression, minor axis</source><translation>Flexion et compression, axe faible</translation></message>
<message><source>Bending and shear</source><translation>Flexion et cisaillement</translation></message>
<message><source>Bending and torsion</source><translation>Flexion et torsion</translation></message>
<message><source>Bending moment Mx</source><translation>Moment fléchissant Mx</translation></message>
<message><source>Bending moment My</source><translation>Moment fléchissant My</translation></message>
<message><source>Between the cuts</source><translation>Entre les coupes</translation></message>
<message><source>Bimoment</source><translation>Bimoment</translation></message>
<message><source>Bimoment: the sum of axial forces times ω</source><translation>Bimoment : la somme des forces axiales multipliées par ω</translation></message>
<message><source>Blue is read as the profile. Grey is left out.</source><translation>Le bleu est lu comme le profilé. Le gris est ignoré.</translation></message>
<message><source>Bottom of web</source><translation>Bas de l'âme</translation></message>
<message><source>Bottom thickness</source><translation>Épaisseur inférieure</translation></message>
<message><source>Bottom width</source><translation>Largeur inférieure</translation></message>
<message><source>Bound</source><translation>Borne</translation></message>
<message><source>Box girder</source><translation>Poutre-caisson</translation></message>
<message><source>Brace</source><translation>Maintien</translation></message>
<message><source>Bridge box with diaphragms</source><translation>Caisson de pont à diaphragmes</translation></message>
<message><source>Brim</source><translation>Rebord</translation></message>
<message><source>Buckling</source><translation>Instabilité</translation></message>
<message><source>Buckling and second order are not checked: {reason}.</source><translation>L'instabilité et le second ordre ne sont pas vérifiés : {reason}.</translation></message>
<message><source>Buckling by torque is left out. Torque alone would wind the member into a helix at a factor of the order of {factor}: stay well below that.</source><translation>L'instabilité sous couple de torsion est négligée. Le couple seul enroulerait la barre en hélice à un facteur de l'ordre de {factor} : restez bien en dessous.</translation></message>
<message><source>Buckling by torque is left out: it would take a factor of the order of {factor}, but yield comes first.</source><translation>L'instabilité sous couple de torsion est négligée : il faudrait un facteur de l'ordre de {factor}, mais la plastification survient avant.</translation></message>
<message><source>Buckling factor</source><translation>Facteur critique</translation></message>
<message><source>Buckling factor {0}</source><translation>Facteur critique {0}</translation></message>
<message><source>Buckling factor {0} under {1}</source><translation>Facteur critique {0} sous {1}</translation></message>
<message><source>Buckling mode</source><translation>Mode d'instabilité</translation></message>
<message><source>Buckling of a purlin</source><translation>Instabilité d'une panne</translation></message>
<message><source>By each theory, in MPa</source><translation>Par théorie, en MPa</translation></message>
<message><source>C lies at x = {x}, y = {y}</source><translation>C est en x = {x}, y = {y}</translation></message>
<message><source>Calculated by</source><translation>Calculé par</translation></message>
<message><source>Calculation report</source><translation>Note de calcul</translation></message>
<message><source>Calculation report…</source><translation>Note de calcul…</translation></message>
<message><source>Cancel</source><translation>Annuler</translation></message>
<message><source>Cancelling…</source><translation>Annulation…</translation></message>
<message><source>Cantilever</source><translation>Console</translation></message>
<message><source>Case</source><translation>Cas</translation></message>
<message><source>Case kind</source><translation>Nature du cas</translation></message>
<message><source>Cases</source><translation>Cas</translation></message>
<message><source>Cases and combinations to cover; empty is all</source><translation>Cas et combinaisons à couvrir ; vide pour tous</translation></message>
<message><source>Cells</source><translation>Cellules</translation></message>
<message><source>Centre</source><translation>Centre</translation></message>
<message><source>Centre lines</source><translation>Lignes moyennes</translation></message>
<message><source>Centre lines leave out the warping through the walls' thickness: here it adds a normal stress of roughly {stress} at z = {z}, and stiffens the twist. Analyse the outline, or use "distortional".</source><translation>Les lignes moyennes négligent le gauchissement dans l'épaisseur des parois : il ajoute ici une contrainte normale d'environ {stress} à z = {z}, et raidit la torsion. Analysez le contour, ou utilisez la théorie distorsionnelle ("distortional").</translation></message>
<message><source>Centre towards</source><translation>Centre vers</translation></message>
<message><source>Centre-line sketch</source><translation>Esquisse des lignes moyennes</translation></message>
<message><source>Centres</source><translation>Centres</translation></message>
<message><source>Centroid</source><translation>Centre de gravité</translation></message>
<message><source>Centroid x</source><translation>Centre de gravité x</translation></message>
<message><source>Centroid y</source><translation>Centre de gravité y</translation></message>
<message><source>Chain lines: torsion axes, through the shear centres. Crosses: the same, end on.</source><translation>Traits mixtes : axes de torsion, par les centres de cisaillement. Croix : les mêmes, vus en bout.</translation></message>
<message><source>Change size or shape…</source><translation>Changer de taille ou de forme…</translation></message>
<message><source>Channel</source><translation>Profil en U</translation></message>
<message><source>Channel with an eccentric load</source><translation>Profil en U sous charge excentrée</translation></message>
<message><source>Chapter</source><translation>Chapitre</translation></message>
<message><source>Check</source><translation>Vérification</translation></message>
<message><source>Check the unit: {readings}. Choose the unit to settle it.</source><translation>Vérifiez l'unité : {readings}. Choisissez l'unité pour trancher.</translation></message>
<message><source>Checked by</source><translation>Vérifié par</translation></message>
<message><source>Checks</source><translation>Vérifications</translation></message>
<message><source>Checks a result against a limit.</source><translation>Compare un résultat à une limite.</translation></message>
<message><source>Checks a steel member by EN 1993-1-1 or AISI S100, clause by clause.</source><translation>Justifie une barre en acier selon l'EN 1993-1-1 ou l'AISI S100, clause par clause.</translation></message>
<message><source>Checks that fail: {0} of {1}.</source><translation>Vérifications non satisfaites : {0} sur {1}.</translation></message>
<message><source>Checks that pass: {0} of {0}.</source><translation>Vérifications satisfaites : {0} sur {0}.</translation></message>
<message><source>Choose a span</source><translation>Choisissez une travée</translation></message>
<message><source>Choose a steel below.</source><translation>Choisissez un acier ci-dessous.</translation></message>
<message><source>Choose the family to search.</source><translation>Choisissez la famille à parcourir.</translation></message>
<message><source>Choose the profile's layers from: {layers}</source><translation>Choisissez les calques du profilé parmi : {layers}</translation></message>
<message><source>Choose…</source><translation>Choisir…</translation></message>
<message><source>Class</source><translation>Classe</translation></message>
<message><source>Class of the member, for buckling</source><translation>Classe de la barre, pour l'instabilité</translation></message>
<message><source>Class of the section</source><translation>Classe de la section</translation></message>
<message><source>Clause</source><translation>Clause</translation></message>
<message><source>Clauses</source><translation>Clauses</translation></message>
<message><source>Clauses or colour map</source><translation>Clauses ou carte de couleurs</translation></message>
<message><source>Clauses under {0}</source><translation>Clauses sous {0}</translation></message>
<message><source>Click the curve to see the mode at that length.</source><translation>Cliquez sur la courbe pour voir le mode à cette longueur.</translation></message>
<message><source>Click the model in the 3D view to put it there.</source><translation>Cliquez sur le modèle dans la vue 3D pour l'y placer.</translation></message>
<message><source>Close the gap</source><translation>Fermer l'écart</translation></message>
<message><source>Closed a gap of {gap} between {first} and {second} at {at}.</source><translation>Écart de {gap} fermé entre {first} et {second} en {at}.</translation></message>
<message><source>Closed cells</source><translation>Cellules fermées</translation></message>
<message><source>Closed section</source><translation>Section fermée</translation></message>
<message><source>CmLT</source><translation>CmLT</translation></message>
<message><source>Cmy</source><translation>Cmy</translation></message>
<message><source>Cmz</source><translation>Cmz</translation></message>
<message><source>Code</source><translation>Norme</translation></message>
<message><source>Colour least</source><translation>Minimum des couleurs</translation></message>
<message><source>Colour limit</source><translation>Limite des couleurs</translation></message>
<message><source>Colour map</source><translation>Carte de couleurs</translation></message>
<message><source>Colour most</source><translation>Maximum des couleurs</translation></message>
<message><source>Colour range</source><translation>Plage des couleurs</translation></message>
<message><source>Combination</source><translation>Combinaison</translation></message>
<message><source>Combinations</source><translation>Combinaisons</translation></message>
<message><source>Combinations for service</source><translation>Combinaisons de service</translation></message>
<message><source>Combinations for strength</source><translation>Combinaisons de résistance</translation></message>
<message><source>Combinations of {0}: {1}.</source><translation>Combinaisons selon {0} : {1}.</translation></message>
<message><source>Combines load cases with factors.</source><translation>Combine des cas de charge avec des coefficients.</translation></message>
<message><source>Compare theories</source><translation>Comparer les théories</translation></message>
<message><source>Comparison</source><translation>Comparaison</translation></message>
<message><source>Compression</source><translation>Compression</translation></message>
<message><source>Compression and bending</source><translation>Compression et flexion</translation></message>
<message><source>Compression: distortional buckling</source><translation>Compression : flambement par distorsion</translation></message>
<message><source>Compression: local buckling</source><translation>Compression : voilement local</translation></message>
<message><source>Compression: yielding and global buckling</source><translation>Compression : plastification et flambement global</translation></message>
<message><source>Content</source><translation>Contenu</translation></message>
<message><source>Contents</source><translation>Sommaire</translation></message>
<message><source>Continuous</source><translation>Continu</translation></message>
<message><source>Coordinates</source><translation>Coordonnées</translation></message>
<message><source>Cope {number}</source><translation>Grugeage {number}</translation></message>
<message><source>Copy</source><translation>Copier</translation></message>
<message><source>Count</source><translation>Nombre</translation></message>
<message><source>Critical force</source><translation>Effort critique</translation></message>
<message><source>Critical moment</source><translation>Moment critique</translation></message>
<message><source>Current</source><translation>À jour</translation></message>
<message><source>Current, or why there are no results</source><translation>À jour, ou la raison de l'absence de résultats</translation></message>
<message><source>Curve, lateral-torsional</source><translation>Courbe de déversement</translation></message>
<message><source>Curve, major axis</source><translation>Courbe, axe fort</translation></message>
<message><source>Curve, minor axis</source><translation>Courbe, axe faible</translation></message>
<message><source>Curved beam</source><translation>Poutre courbe</translation></message>
<message><source>Curved beams</source><translation>Poutres courbes</translation></message>
<message><source>Curved box</source><translation>Caisson courbe</translation></message>
<message><source>Curved walls are very sensitive to imperfections: they may buckle at a factor as low as {factor}. Thicken them, or check them by a rule for shells.</source><translation>Les parois courbes sont très sensibles aux imperfections : elles peuvent voiler dès un facteur de {factor}. Épaississez-les, ou vérifiez-les selon une règle pour les coques.</translation></message>
<message><source>Cut a solid that is not prismatic</source><translation>Couper un solide non prismatique</translation></message>
<message><source>Cut at station</source><translation>Couper à une abscisse</translation></message>
<message><source>Cut at z</source><translation>Coupe à z</translation></message>
<message><source>Cut it at a station</source><translation>Le couper à une abscisse</translation></message>
<message><source>Cut the member where the stress is largest</source><translation>Couper la barre là où la contrainte est maximale</translation></message>
<message><source>Cw by thin-wall theory</source><translation>Cw selon la théorie des parois minces</translation></message>
<message><source>Date</source><translation>Date</translation></message>
<message><source>Date of results</source><translation>Date des résultats</translation></message>
<message><source>Dead (example)</source><translation>Permanente</translation></message>
<message><source>Default</source><translation>Par défaut</translation></message>
<message><source>Deflection</source><translation>Flèche</translation></message>
<message><source>Deflection ux</source><translation>Flèche ux</translation></message>
<message><source>Deflection uy</source><translation>Flèche uy</translation></message>
<message><source>Deformation × {0}</source><translation>Déformée × {0}</translation></message>
<message><source>Deformed</source><translation>Déformée</translation></message>
<message><source>Delete rows</source><translation>Supprimer les lignes</translation></message>
<message><source>Density</source><translation>Masse volumique</translation></message>
<message><source>Depth</source><translation>Hauteur</translation></message>
<message><source>Design</source><translation>Justification</translation></message>
<message><source>Designs and checks of stress take those for strength</source><translation>Les justifications et les vérifications de contrainte prennent celles de résistance</translation></message>
<message><source>Designs and checks of stress take those for strength, checks of movement the others</source><translation>Les justifications et les vérifications de contrainte prennent celles de résistance, les vérifications de déplacement les autres</translation></message>
<message><source>Diagram</source><translation>Diagramme</translation></message>
<message><source>Diameter</source><translation>Diamètre</translation></message>
<message><source>Diaphragm</source><translation>Diaphragme</translation></message>
<message><source>Diaphragm spacing</source><translation>Espacement des diaphragmes</translation></message>
<message><source>Diaphragms</source><translation>Diaphragmes</translation></message>
<message><source>Diaphragms added</source><translation>Diaphragmes ajoutés</translation></message>
<message><source>Diaphragms besides those of the supports</source><translation>Diaphragmes en plus de ceux des appuis</translation></message>
<message><source>Dimensions</source><translation>Dimensions</translation></message>
<message><source>Direction</source><translation>Direction</translation></message>
<message><source>Displacement</source><translation>Déplacement</translation></message>
<message><source>Display</source><translation>Affichage</translation></message>
<message><source>Distance z along the member</source><translation>Distance z le long de la barre</translation></message>
<message><source>Distortion</source><translation>Distorsion</translation></message>
<message><source>Distortion is left out: between z = {start} and {end} it may add roughly {share} to the peak stress, which then stays below the yield stress.</source><translation>La distorsion est négligée : entre z = {start} et {end}, elle peut ajouter environ {share} à la contrainte maximale, qui reste alors sous la limite d'élasticité.</translation></message>
<message><source>Distortion is left out: it raises the peak stress from {first} to {second}, which stays below the yield stress.</source><translation>La distorsion est négligée : elle porte la contrainte maximale de {first} à {second}, ce qui reste sous la limite d'élasticité.</translation></message>
<message><source>Distortion is left out: the walls are too stocky to distort much.</source><translation>La distorsion est négligée : les parois sont trop trapues pour se déformer beaucoup.</translation></message>
<message><source>Distortional</source><translation>Distorsionnel</translation></message>
<message><source>Distortional buckling factor</source><translation>Facteur critique de distorsion</translation></message>
<message><source>Distortional displacement</source><translation>Déplacement de distorsion</translation></message>
<message><source>Distortional factor</source><translation>Facteur distorsionnel</translation></message>
<message><source>Distortional normal stress</source><translation>Contrainte normale de distorsion</translation></message>
<message><source>Document</source><translation>Document</translation></message>
<message><source>Down (−y)</source><translation>Vers le bas (−y)</translation></message>
<message><source>Drag the cursor, or use the arrow keys. It snaps to peaks and supports.</source><translation>Faites glisser le curseur, ou utilisez les flèches du clavier. Il s'aimante aux maximums et aux appuis.</translation></message>
<message><source>Draw the deformed shape</source><translation>Dessiner la déformée</translation></message>
<message><source>Draw the reactions as arrows</source><translation>Dessiner les réactions par des flèches</translation></message>
<message><source>Draw the section larger, for a long member</source><translation>Agrandir la section, pour une barre longue</translation></message>
<message><source>Draw the stresses at the cut</source><translation>Dessiner les contraintes sur la coupe</translation></message>
<message><source>Drawing number</source><translation>Numéro de plan</translation></message>
<message><source>Drawing sheet</source><translation>Feuille de dessin</translation></message>
<message><source>Drawn as</source><translation>Dessiné comme</translation></message>
<message><source>Drawn in {unit}, it would be {size}</source><translation>Dessiné en {unit}, il mesurerait {size}</translation></message>
<message><source>Draws an I, channel, tube, box girder or other usual shape.</source><translation>Dessine un I, un U, un tube, un caisson ou une autre forme courante.</translation></message>
<message><source>Draws moments, shear forces or deflections along the member, and the reactions.</source><translation>Trace les moments, efforts tranchants ou flèches le long de la barre, et les réactions.</translation></message>
<message><source>Dropped {edge} where it repeats {other}.</source><translation>Doublon supprimé : {edge}, là où elle répète {other}.</translation></message>
<message><source>Each mark's section, for good</source><translation>La section de chaque repère, définitivement</translation></message>
<message><source>Edit</source><translation>Modifier</translation></message>
<message><source>Edits a member's loads, supports, cases and combinations in one table.</source><translation>Modifie les charges, appuis, cas et combinaisons d'une barre dans un seul tableau.</translation></message>
<message><source>Effective section</source><translation>Section efficace</translation></message>
<message><source>Effective section in compression</source><translation>Section efficace en compression</translation></message>
<message><source>Effective section under +My</source><translation>Section efficace sous +My</translation></message>
<message><source>Effective section under +Mz</source><translation>Section efficace sous +Mz</translation></message>
<message><source>Effective section under −My</source><translation>Section efficace sous −My</translation></message>
<message><source>Effective section under −Mz</source><translation>Section efficace sous −Mz</translation></message>
<message><source>Effective section's stress</source><translation>Contrainte de la section efficace</translation></message>
<message><source>Effective width of flange</source><translation>Largeur efficace de semelle</translation></message>
<message><source>Effective widths</source><translation>Largeurs efficaces</translation></message>
<message><source>Efficiency</source><translation>Rendement</translation></message>
<message><source>Efficiency of the inner flange</source><translation>Rendement de la semelle intérieure</translation></message>
<message><source>Efficiency of the outer flange</source><translation>Rendement de la semelle extérieure</translation></message>
<message><source>Elastic</source><translation>Élastique</translation></message>
<message><source>Elastic critical loads are computed for the member's own supports, braces and load heights. The rules were verified against published worked examples, not against the text of the standards. A member outside what is implemented gets no verdict, and fails.</source><translation>Les charges critiques élastiques sont calculées pour les appuis, les maintiens et les hauteurs de charge propres à la barre. Les règles ont été contrôlées sur des exemples de calcul publiés, et non sur le texte des normes. Une barre hors du domaine programmé ne reçoit pas de verdict, et échoue.</translation></message>
<message><source>Elastic efficiency</source><translation>Rendement élastique</translation></message>
<message><source>Elastic modulus about x</source><translation>Module élastique autour de x</translation></message>
<message><source>Elastic modulus about y</source><translation>Module élastique autour de y</translation></message>
<message><source>Elastic shear stress</source><translation>Contrainte de cisaillement élastique</translation></message>
<message><source>Elastic stress</source><translation>Contrainte élastique</translation></message>
<message><source>Elliptical tube</source><translation>Tube elliptique</translation></message>
<message><source>End</source><translation>Fin</translation></message>
<message><source>End cut</source><translation>Coupe de fin</translation></message>
<message><source>Ends</source><translation>Extrémités</translation></message>
<message><source>Enlarge the curve</source><translation>Agrandir la courbe</translation></message>
<message><source>Envelope</source><translation>Enveloppe</translation></message>
<message><source>Envelope of all loads</source><translation>Enveloppe de toutes les charges</translation></message>
<message><source>Envelope of {0} loadings</source><translation>Enveloppe de {0} chargements</translation></message>
<message><source>Envelope of {count} combinations</source><translation>Enveloppe de {count} combinaisons</translation></message>
<message><source>Envelope of {count} loadings</source><translation>Enveloppe de {count} chargements</translation></message>
<message><source>Envelope of {count} service combinations</source><translation>Enveloppe de {count} combinaisons de service</translation></message>
<message><source>Envelope of {name}</source><translation>Enveloppe de {name}</translation></message>
<message><source>Equilibrium is taken on the deformed member, by the linear theory of Vlasov (1961): the first-order axial force, moments and bimoment, Wagner's effect, and the height of loads and reactions act on its slopes and twist. Forces and stresses are in the twisted section's axes, and reactions in fixed ones. Each loading is solved whole.</source><translation>L'équilibre est écrit sur la barre déformée, selon la théorie linéaire de Vlassov (1961) : l'effort normal, les moments et le bimoment du premier ordre, l'effet Wagner et la hauteur des charges et des réactions agissent sur ses pentes et sa rotation de torsion. Les sollicitations et les contraintes sont dans les axes de la section tournée, les réactions dans des axes fixes. Chaque chargement est résolu en bloc.</translation></message>
<message><source>Error</source><translation>Erreur</translation></message>
<message><source>Every line left on {layers} is read as a wall. If some are not walls, leave their layers out or delete them from the drawing.</source><translation>Chaque ligne restant sur {layers} est lue comme une paroi. Si certaines n'en sont pas, excluez leurs calques ou supprimez-les du dessin.</translation></message>
<message><source>Examples</source><translation>Exemples</translation></message>
<message><source>Export results</source><translation>Exporter les résultats</translation></message>
<message><source>Export results…</source><translation>Exporter les résultats…</translation></message>
<message><source>FAILED</source><translation>ÉCHEC</translation></message>
<message><source>FAILED on warnings</source><translation>ÉCHEC sur avertissements</translation></message>
<message><source>FAILED: buckled</source><translation>ÉCHEC : instabilité</translation></message>
<message><source>FAILED: opening not covered</source><translation>ÉCHEC : ouverture non couverte</translation></message>
<message><source>FAILED: {0} of {1} checks</source><translation>ÉCHEC : {0} vérifications sur {1}</translation></message>
<message><source>Fabrication</source><translation>Fabrication</translation></message>
<message><source>Factor</source><translation>Facteur</translation></message>
<message><source>Factor on the displacements; 0 is automatic</source><translation>Facteur sur les déplacements ; 0 pour automatique</translation></message>
<message><source>Factor on the section in the 3D view; 0 is automatic</source><translation>Facteur sur la section dans la vue 3D ; 0 pour automatique</translation></message>
<message><source>Factored combinations of load cases</source><translation>Combinaisons pondérées de cas de charge</translation></message>
<message><source>Factors</source><translation>Coefficients</translation></message>
<message><source>Fail on warnings</source><translation>Échec si avertissement</translation></message>
<message><source>Fail while the result has a warning</source><translation>Échouer tant que le résultat porte un avertissement</translation></message>
<message><source>False also while there is no current result</source><translation>Faux aussi tant qu'il n'y a pas de résultat à jour</translation></message>
<message><source>Family</source><translation>Famille</translation></message>
<message><source>Field</source><translation>Champ</translation></message>
<message><source>Field type</source><translation>Type de champ</translation></message>
<message><source>Figure</source><translation>Figure</translation></message>
<message><source>Figure on page</source><translation>Figure sur la page</translation></message>
<message><source>File</source><translation>Fichier</translation></message>
<message><source>Find a size</source><translation>Chercher une taille</translation></message>
<message><source>Find and place diaphragms</source><translation>Trouver et placer les diaphragmes</translation></message>
<message><source>Finds how many diaphragms keep distortion in bounds.</source><translation>Trouve combien de diaphragmes limitent la distorsion.</translation></message>
<message><source>Finds the elastic and plastic strength of a beam bent in its plane.</source><translation>Calcule la résistance élastique et plastique d'une poutre courbe fléchie dans son plan.</translation></message>
<message><source>Finds the fewest equally spaced diaphragms that keep the distortional stress below a share of the bending stress. They replace the member's own.</source><translation>Trouve le plus petit nombre de diaphragmes équidistants qui maintient la contrainte de distorsion sous une fraction de la contrainte de flexion. Ils remplacent ceux de la barre.</translation></message>
<message><source>Finds the global, local and distortional buckling loads.</source><translation>Calcule les charges critiques globale, locale et distorsionnelle.</translation></message>
<message><source>Finds the lightest size of a family that passes every design and check.</source><translation>Trouve la taille la plus légère d'une famille qui satisfait toutes les justifications et vérifications.</translation></message>
<message><source>Finds the natural frequencies and modes.</source><translation>Calcule les fréquences et les modes propres.</translation></message>
<message><source>Finds the shear centre and constants of a section, or of a frame's members.</source><translation>Calcule le centre de cisaillement et les caractéristiques d'une section, ou des barres d'une ossature.</translation></message>
<message><source>Fingerprint</source><translation>Empreinte</translation></message>
<message><source>First-yield moment</source><translation>Moment élastique limite</translation></message>
<message><source>First-yield over straight plastic moment</source><translation>Moment élastique limite sur moment plastique de la poutre droite</translation></message>
<message><source>Fixed</source><translation>Encastrement</translation></message>
<message><source>Fixed at both ends</source><translation>Biencastrée</translation></message>
<message><source>Flange thickness</source><translation>Épaisseur de semelle</translation></message>
<message><source>Flange-induced buckling</source><translation>Voilement induit par la semelle</translation></message>
<message><source>Flexibility factor</source><translation>Facteur de flexibilité</translation></message>
<message><source>Flexural buckling, major axis</source><translation>Flambement par flexion, axe fort</translation></message>
<message><source>Flexural buckling, minor axis</source><translation>Flambement par flexion, axe faible</translation></message>
<message><source>Floor beam (example)</source><translation>Poutre de plancher</translation></message>
<message><source>Floor beam on two spans</source><translation>Poutre de plancher à deux travées</translation></message>
<message><source>Follow the material of the profile's solid, if it has one, until a value is changed here</source><translation>Suivre le matériau du solide du profilé, s'il en a un, tant qu'aucune valeur n'est modifiée ici</translation></message>
<message><source>For a doubly symmetric I, the bounds of Massonnet and Save (1963) are given as well: the lower by their eq. 3.1, and the upper by eq. 5.14.</source><translation>Pour un I doublement symétrique, les bornes de Massonnet et Save (1963) sont aussi données : l'inférieure par leur éq. 3.1, la supérieure par l'éq. 5.14.</translation></message>
<message><source>For self-weight and vibration; 0 if it is not known</source><translation>Pour le poids propre et les vibrations ; 0 si elle est inconnue</translation></message>
<message><source>For strength and service. They follow the load cases from then on.</source><translation>De résistance et de service. Elles suivent ensuite les cas de charge.</translation></message>
<message><source>For walls of another thickness, pick their edges in the 3D view (Ctrl+click).</source><translation>Pour des parois d'une autre épaisseur, choisissez leurs arêtes dans la vue 3D (Ctrl+clic).</translation></message>
<message><source>Force along the member</source><translation>Force le long de la barre</translation></message>
<message><source>Force along the sketch's x</source><translation>Force selon l'axe x de l'esquisse</translation></message>
<message><source>Force along the sketch's y</source><translation>Force selon l'axe y de l'esquisse</translation></message>
<message><source>Force diagram</source><translation>Diagramme de sollicitations</translation></message>
<message><source>Forces together on the effective section</source><translation>Sollicitations combinées sur la section efficace</translation></message>
<message><source>Fork</source><translation>Fourche</translation></message>
<message><source>Frame</source><translation>Ossature</translation></message>
<message><source>Free</source><translation>Libre</translation></message>
<message><source>FreeCAD cannot evaluate the expression {formula} of {label}, so it could not be restored after a sweep</source><translation>FreeCAD ne peut pas évaluer l'expression {formula} de {label}, qui ne pourrait donc pas être rétablie après une étude paramétrique</translation></message>
<message><source>FreeCAD cannot fuse the {count} parts ({reason}): pick one, or join them first</source><translation>FreeCAD ne peut pas fusionner les {count} parties ({reason}) : choisissez-en une, ou réunissez-les d'abord</translation></message>
<message><source>FreeCAD cannot measure it</source><translation>FreeCAD ne peut pas le mesurer</translation></message>
<message><source>FreeCAD does not fuse the {count} parts soundly: join them first</source><translation>FreeCAD ne fusionne pas correctement les {count} parties : réunissez-les d'abord</translation></message>
<message><source>FreeCAD does not take this value: {reason}</source><translation>FreeCAD n'accepte pas cette valeur : {reason}</translation></message>
<message><source>FreeCAD was not found: name its freecadcmd with --freecad</source><translation>FreeCAD est introuvable : indiquez son freecadcmd avec --freecad</translation></message>
<message><source>Freedoms</source><translation>Degrés de liberté</translation></message>
<message><source>Frequencies</source><translation>Fréquences</translation></message>
<message><source>From C to Ceff: x = {x}, y = {y}</source><translation>De C à Ceff : x = {x}, y = {y}</translation></message>
<message><source>From end</source><translation>Depuis la fin</translation></message>
<message><source>From the centre of curvature to the centroid</source><translation>Du centre de courbure au centre de gravité</translation></message>
<message><source>From the centroid to the shear centre, along x</source><translation>Du centre de gravité au centre de cisaillement, selon x</translation></message>
<message><source>From the centroid to the shear centre, along y</source><translation>Du centre de gravité au centre de cisaillement, selon y</translation></message>
<message><source>From the far end</source><translation>Depuis l'autre bout</translation></message>
<message><source>From x</source><translation>De x</translation></message>
<message><source>From zero to the peak, between two values, or as a share of a limit</source><translation>De zéro au maximum, entre deux valeurs, ou en fraction d'une limite</translation></message>
<message><source>Fused parts that overlap at {at}: they act as one piece.</source><translation>Des parties qui se chevauchent en {at} ont été fusionnées : elles agissent d'un seul tenant.</translation></message>
<message><source>Fused solids that touch or overlap: they act as one piece.</source><translation>Des solides qui se touchent ou se chevauchent ont été fusionnés : ils agissent d'un seul tenant.</translation></message>
<message><source>Fx</source><translation>Fx</translation></message>
<message><source>Fy</source><translation>Fy</translation></message>
<message><source>Fz</source><translation>Fz</translation></message>
<message><source>Gap tolerance</source><translation>Tolérance d'écart</translation></message>
<message><source>General</source><translation>Général</translation></message>
<message><source>Generate combinations…</source><translation>Générer les combinaisons…</translation></message>
<message><source>Global buckling factor</source><translation>Facteur critique global</translation></message>
<message><source>Global factor</source><translation>Facteur global</translation></message>
<message><source>Global modes have a rigid outline, as in Vlasov's theory. They include the axial force, both moments, the bimoment, Wagner's effect, and the height at which loads and reactions act. Loads keep their direction. Shear deformation and the deflection before buckling are left out, and torque counts only through its bimoment.</source><translation>Les modes globaux ont un contour rigide, comme dans la théorie de Vlassov. Ils tiennent compte de l'effort normal, des deux moments, du bimoment, de l'effet Wagner et de la hauteur d'application des charges et des réactions. Les charges gardent leur direction. La déformation de cisaillement et la flèche précritique sont négligées, et la torsion ne compte que par son bimoment.</translation></message>
<message><source>Global or lateral-distortional factor</source><translation>Facteur global ou de déversement avec distorsion</translation></message>
<message><source>Governed by</source><translation>Déterminé par</translation></message>
<message><source>Governing</source><translation>Déterminant</translation></message>
<message><source>Governing clause</source><translation>Clause déterminante</translation></message>
<message><source>Governing loading</source><translation>Chargement déterminant</translation></message>
<message><source>Grade</source><translation>Nuance</translation></message>
<message><source>Gravity along</source><translation>Pesanteur selon</translation></message>
<message><source>HSS rectangular</source><translation>HSS rectangulaire</translation></message>
<message><source>HSS round</source><translation>HSS rond</translation></message>
<message><source>HSS square</source><translation>HSS carré</translation></message>
<message><source>Half wavelength</source><translation>Demi-longueur d'onde</translation></message>
<message><source>Half-wavelength</source><translation>Demi-longueur d'onde</translation></message>
<message><source>Half-wavelength {0}</source><translation>Demi-longueur d'onde {0}</translation></message>
<message><source>Hat</source><translation>Oméga</translation></message>
<message><source>Height</source><translation>Hauteur</translation></message>
<message><source>Height on paper</source><translation>Hauteur sur le papier</translation></message>
<message><source>Held</source><translation>Bloqué</translation></message>
<message><source>Hidden, and not read: {labels}.</source><translation>Masqués, et non lus : {labels}.</translation></message>
<message><source>Highest section class</source><translation>Classe de section la plus élevée</translation></message>
<message><source>Hole {number}</source><translation>Trou {number}</translation></message>
<message><source>Hoop stress</source><translation>Contrainte circonférentielle</translation></message>
<message><source>How far along that it is</source><translation>À quelle fraction de sa longueur</translation></message>
<message><source>How far the peak stands from the axis; 0 is automatic</source><translation>Distance du maximum à l'axe ; 0 pour automatique</translation></message>
<message><source>How many bands of colour, up to 20; 0 is smooth</source><translation>Nombre de bandes de couleur, jusqu'à 20 ; 0 pour un dégradé</translation></message>
<message><source>How many modes are found</source><translation>Nombre de modes calculés</translation></message>
<message><source>How many pages the sheet has</source><translation>Nombre de pages de la feuille</translation></message>
<message><source>How much of the arc is drawn</source><translation>Portion de l'arc qui est dessinée</translation></message>
<message><source>How the file was read</source><translation>Comment le fichier a été lu</translation></message>
<message><source>How the solid is cut at its end</source><translation>Comment le solide est coupé à sa fin</translation></message>
<message><source>How the solid is cut at its start</source><translation>Comment le solide est coupé à son début</translation></message>
<message><source>I</source><translation>I</translation></message>
<message><source>I section</source><translation>Section en I</translation></message>
<message><source>I-beam</source><translation>Poutre en I</translation></message>
<message><source>I1 = I2: every axis through C is a principal one</source><translation>I1 = I2 : tout axe passant par C est principal</translation></message>
<message><source>IPE 300, W14, 600S162</source><translation>IPE 300, W14, 600S162</translation></message>
<message><source>Identifies the last input</source><translation>Identifie les dernières données</translation></message>
<message><source>Identifies the solved input</source><translation>Identifie les données résolues</translation></message>
<message><source>Ignored {edge}, which has no length.</source><translation>Élément ignoré : {edge}, de longueur nulle.</translation></message>
<message><source>Ignored {edge}, which is shorter than {tolerance}.</source><translation>Élément ignoré : {edge}, de longueur inférieure à {tolerance}.</translation></message>
<message><source>Imperfection</source><translation>Imperfection</translation></message>
<message><source>Import</source><translation>Importation</translation></message>
<message><source>Import notes</source><translation>Remarques d'import</translation></message>
<message><source>Import notice data</source><translation>Données des messages d'import</translation></message>
<message><source>Import warnings</source><translation>Avertissements d'import</translation></message>
<message><source>In the code's symbols, y is the major axis and z the minor axis: they are not the x and y of the section's properties, nor the station z along the member.</source><translation>Dans les symboles de la norme, y est l’axe fort et z l’axe faible : ce ne sont ni les x et y des caractéristiques de la section, ni l’abscisse z le long de la barre.</translation></message>
<message><source>Incomplete: the schedule has outgrown these pages. Make its sheet again.</source><translation>Incomplet : la nomenclature ne tient plus sur ces pages. Recréez sa feuille.</translation></message>
<message><source>Inertia</source><translation>Inertie</translation></message>
<message><source>Inner radius</source><translation>Rayon intérieur</translation></message>
<message><source>Inner web</source><translation>Âme intérieure</translation></message>
<message><source>Input</source><translation>Données</translation></message>
<message><source>It has warnings</source><translation>Il y a des avertissements</translation></message>
<message><source>It is left out of the combinations on purpose</source><translation>Il est volontairement exclu des combinaisons</translation></message>
<message><source>It is not drawn in the x-y plane: the section's x is the file's ({x}), its y ({y}).</source><translation>Il n'est pas dessiné dans le plan x-y : l'axe x de la section est ({x}) dans le fichier, son axe y ({y}).</translation></message>
<message><source>It stays on a stretch, and does not run off</source><translation>Elle reste sur un tronçon, sans en sortir</translation></message>
<message><source>Its case is left out of all combinations on purpose</source><translation>Son cas est volontairement exclu de toutes les combinaisons</translation></message>
<message><source>Its dimensions are those of a drawing at {scale} times the true size. It is read as drawn: check the profile's size, and scale the drawing if it is wrong.</source><translation>Ses cotes sont celles d'un dessin à {scale} fois la taille réelle. Il est lu tel que dessiné : vérifiez la taille du profilé, et mettez le dessin à l'échelle si elle est fausse.</translation></message>
<message><source>Its lips or folds buckle before they yield: χd &lt; 1.</source><translation>Ses bords tombés ou ses plis flambent avant de se plastifier : χd &lt; 1.</translation></message>
<message><source>Its name in the catalogue, if it has one</source><translation>Son nom dans le catalogue, s'il en a un</translation></message>
<message><source>Its own inertia per length</source><translation>Son inertie propre par unité de longueur</translation></message>
<message><source>Its own moment of inertia, about an axis along z</source><translation>Son moment d'inertie propre, autour d'un axe parallèle à z</translation></message>
<message><source>Its span's supports, by mark</source><translation>Les appuis de sa travée, par repère</translation></message>
<message><source>Its station over the member's length</source><translation>Son abscisse rapportée à la longueur de la barre</translation></message>
<message><source>Its supports, loads, diaphragms and masses are named by what they are, until renamed</source><translation>Ses appuis, charges, diaphragmes et masses sont nommés d'après leur nature, tant qu'ils ne sont pas renommés</translation></message>
<message><source>Its vertex, edge or face, such as Face3</source><translation>Son sommet, son arête ou sa face, par exemple Face3</translation></message>
<message><source>J by thin-wall theory</source><translation>J selon la théorie des parois minces</translation></message>
<message><source>Joined parts that touch along an edge at {at}: they act as one piece.</source><translation>Des parties qui se touchent le long d'une arête en {at} ont été réunies : elles agissent d'un seul tenant.</translation></message>
<message><source>Joined {first} and {second} where they meet at {at}.</source><translation>Jonction créée entre {first} et {second} à leur rencontre en {at}.</translation></message>
<message><source>Keep the section's shape here</source><translation>Conserver ici la forme de la section</translation></message>
<message><source>Kind</source><translation>Nature</translation></message>
<message><source>L equal</source><translation>L à ailes égales</translation></message>
<message><source>L equal (US)</source><translation>L à ailes égales (US)</translation></message>
<message><source>L unequal</source><translation>L à ailes inégales</translation></message>
<message><source>L unequal (US)</source><translation>L à ailes inégales (US)</translation></message>
<message><source>Laid out with</source><translation>Mis en page avec</translation></message>
<message><source>Largest</source><translation>Maximum</translation></message>
<message><source>Largest axial force</source><translation>Effort normal maximal</translation></message>
<message><source>Largest bimoment</source><translation>Bimoment maximal</translation></message>
<message><source>Largest by theory</source><translation>Maximum par théorie</translation></message>
<message><source>Largest deflection, with twist</source><translation>Flèche maximale, torsion comprise</translation></message>
<message><source>Largest moment Mx</source><translation>Moment Mx maximal</translation></message>
<message><source>Largest moment My</source><translation>Moment My maximal</translation></message>
<message><source>Largest normal stress</source><translation>Contrainte normale maximale</translation></message>
<message><source>Largest reaction {symbol}</source><translation>Réaction {symbol} maximale</translation></message>
<message><source>Largest shear force Vx</source><translation>Effort tranchant Vx maximal</translation></message>
<message><source>Largest shear force Vy</source><translation>Effort tranchant Vy maximal</translation></message>
<message><source>Largest shear stress</source><translation>Contrainte de cisaillement maximale</translation></message>
<message><source>Largest torque</source><translation>Moment de torsion maximal</translation></message>
<message><source>Largest twist</source><translation>Rotation de torsion maximale</translation></message>
<message><source>Largest twist by each theory, in radians</source><translation>Rotation de torsion maximale par théorie, en radians</translation></message>
<message><source>Largest uplift Fy</source><translation>Soulèvement Fy maximal</translation></message>
<message><source>Largest von Mises stress</source><translation>Contrainte de von Mises maximale</translation></message>
<message><source>Largest warping stress</source><translation>Contrainte de gauchissement maximale</translation></message>
<message><source>Lateral-distortional buckling</source><translation>Déversement avec distorsion</translation></message>
<message><source>Lateral-torsional buckling</source><translation>Déversement</translation></message>
<message><source>Lateral-torsional buckling takes the general case: the method for rolled sections is for an I alone.</source><translation>Le déversement suit le cas général : la méthode des profils laminés ne vaut que pour un I.</translation></message>
<message><source>Lateral-torsional method</source><translation>Méthode de déversement</translation></message>
<message><source>Lattice walls are taken as solid sheets: check their bars for buckling.</source><translation>Les parois en treillis sont prises comme des tôles pleines : vérifiez leurs barres au flambement.</translation></message>
<message><source>Layers</source><translation>Calques</translation></message>
<message><source>Lays out a TechDraw page with the section, its tables and its diagrams.</source><translation>Compose une page TechDraw avec la section, ses tableaux et ses diagrammes.</translation></message>
<message><source>Least</source><translation>Minimum</translation></message>
<message><source>Least reaction</source><translation>Réaction minimale</translation></message>
<message><source>Least reaction forces</source><translation>Forces de réaction minimales</translation></message>
<message><source>Least reaction moments</source><translation>Moments de réaction minimaux</translation></message>
<message><source>Leave the twist free</source><translation>Laisser la torsion libre</translation></message>
<message><source>Left out</source><translation>Omis</translation></message>
<message><source>Left out, as it cannot be read: {entities}. If that is material, explode or redraw it.</source><translation>Ignoré, car illisible : {entities}. S'il s'agit de matière, décomposez-la ou retracez-la.</translation></message>
<message><source>Left out: {0}</source><translation>Omis : {0}</translation></message>
<message><source>Left out: {things}.</source><translation>Omis : {things}.</translation></message>
<message><source>Length</source><translation>Longueur</translation></message>
<message><source>Length along the normal of the profile</source><translation>Longueur selon la normale au profilé</translation></message>
<message><source>Length from solid</source><translation>Longueur d'après le solide</translation></message>
<message><source>Length of the solid</source><translation>Longueur du solide</translation></message>
<message><source>Length of the solid; 0 for a flat source</source><translation>Longueur du solide ; 0 pour une source plane</translation></message>
<message><source>Length taken</source><translation>Longueur retenue</translation></message>
<message><source>Lets the add-on recognise the object</source><translation>Permet à l'extension de reconnaître l'objet</translation></message>
<message><source>Library name</source><translation>Nom dans la bibliothèque</translation></message>
<message><source>Lies on</source><translation>Se trouve sur</translation></message>
<message><source>Lightest section</source><translation>Section la plus légère</translation></message>
<message><source>Lightest section…</source><translation>Section la plus légère…</translation></message>
<message><source>Lightest that passes</source><translation>La plus légère qui convient</translation></message>
<message><source>Limit</source><translation>Limite</translation></message>
<message><source>Limit moment</source><translation>Moment limite</translation></message>
<message><source>Limit moment (lower bound)</source><translation>Moment limite (borne inférieure)</translation></message>
<message><source>Limits of use</source><translation>Limites d'emploi</translation></message>
<message><source>Line inertia</source><translation>Inertie linéique</translation></message>
<message><source>Line load</source><translation>Charge linéique</translation></message>
<message><source>Line mass</source><translation>Masse linéique</translation></message>
<message><source>Line mass end</source><translation>Masse linéique en fin</translation></message>
<message><source>Line support</source><translation>Appui linéique</translation></message>
<message><source>Line support, in total</source><translation>Appui linéique, au total</translation></message>
<message><source>Line torque</source><translation>Couple linéique</translation></message>
<message><source>Line torque end</source><translation>Couple linéique en fin</translation></message>
<message><source>Lip</source><translation>Bord tombé</translation></message>
<message><source>Lip angle</source><translation>Angle du bord tombé</translation></message>
<message><source>Lipped C</source><translation>C à bords tombés</translation></message>
<message><source>Lipped Z</source><translation>Z à bords tombés</translation></message>
<message><source>Lipped channel</source><translation>C à bords tombés</translation></message>
<message><source>Live (example)</source><translation>Exploitation</translation></message>
<message><source>Load</source><translation>Charge</translation></message>
<message><source>Load along the member</source><translation>Charge le long de la barre</translation></message>
<message><source>Load along the member where it ends</source><translation>Charge le long de la barre, à sa fin</translation></message>
<message><source>Load along the sketch's x</source><translation>Charge selon l'axe x de l'esquisse</translation></message>
<message><source>Load along the sketch's y</source><translation>Charge selon l'axe y de l'esquisse</translation></message>
<message><source>Load along x where it ends</source><translation>Charge selon x, à sa fin</translation></message>
<message><source>Load along y where it ends</source><translation>Charge selon y, à sa fin</translation></message>
<message><source>Load case</source><translation>Cas de charge</translation></message>
<message><source>Load cases</source><translation>Cas de charge</translation></message>
<message><source>Load combination</source><translation>Combinaison de charges</translation></message>
<message><source>Load eccentricity</source><translation>Excentrement de la charge</translation></message>
<message><source>Load factor</source><translation>Facteur de charge</translation></message>
<message><source>Load factor {0}</source><translation>Facteur de charge {0}</translation></message>
<message><source>Load type</source><translation>Type de charge</translation></message>
<message><source>Loading</source><translation>Chargement</translation></message>
<message><source>Loading and place</source><translation>Chargement et emplacement</translation></message>
<message><source>Loading shown</source><translation>Chargement affiché</translation></message>
<message><source>Loading: {0}</source><translation>Chargement : {0}</translation></message>
<message><source>Loadings</source><translation>Chargements</translation></message>
<message><source>Loadings of {0}</source><translation>Chargements de {0}</translation></message>
<message><source>Loads</source><translation>Charges</translation></message>
<message><source>Loads are drawn without factors</source><translation>Les charges sont dessinées non pondérées</translation></message>
<message><source>Loads as mass</source><translation>Charges en masse</translation></message>
<message><source>Loads at the highest stress: {0}</source><translation>Charges à la contrainte maximale : {0}</translation></message>
<message><source>Local and distortional buckling are not checked: {reason}. Check the walls separately.</source><translation>Le voilement local et le flambement par distorsion ne sont pas vérifiés : {reason}. Vérifiez les parois séparément.</translation></message>
<message><source>Local and distortional factors come from finite strips: the signature curve of the most compressed section, under forces that are constant over one half-wave between hinged ends. A minimum with little strain energy in warping is local.</source><translation>Les facteurs local et distorsionnel viennent des bandes finies : la courbe de signature de la section la plus comprimée, sous des sollicitations constantes sur une demi-onde entre extrémités articulées. Un minimum à faible énergie de déformation de gauchissement est local.</translation></message>
<message><source>Local and distortional values are those of the unpierced walls: the openings may lower them. Use tested values, or a shell model with the openings.</source><translation>Les valeurs locales et distorsionnelles sont celles des parois non percées : les ouvertures peuvent les abaisser. Utilisez des valeurs d'essai, ou un modèle de coques avec les ouvertures.</translation></message>
<message><source>Local buckling factor</source><translation>Facteur critique de voilement local</translation></message>
<message><source>Local factor</source><translation>Facteur local</translation></message>
<message><source>Lowest frequency</source><translation>Fréquence fondamentale</translation></message>
<message><source>Lowest frequency, unloaded</source><translation>Fréquence fondamentale, à vide</translation></message>
<message><source>M1 and M2 are about the principal axes.</source><translation>M1 et M2 sont pris autour des axes principaux.</translation></message>
<message><source>Ma1o and Ma2o are by F3.2 with Mne = My.</source><translation>Ma1o et Ma2o suivent F3.2 avec Mne = My.</translation></message>
<message><source>Ma1t and Ma2t yield the fibre in tension. The compressed side is checked without the relief that tension gives it.</source><translation>Ma1t et Ma2t plastifient la fibre tendue. Le côté comprimé est vérifié sans le soulagement que lui apporte la traction.</translation></message>
<message><source>Made from</source><translation>Issu de</translation></message>
<message><source>Magnification</source><translation>Amplification</translation></message>
<message><source>Major bending: distortional buckling</source><translation>Flexion d'axe fort : flambement par distorsion</translation></message>
<message><source>Major bending: local buckling</source><translation>Flexion d'axe fort : voilement local</translation></message>
<message><source>Major bending: yielding and lateral-torsional buckling</source><translation>Flexion d'axe fort : plastification et déversement</translation></message>
<message><source>Major radius of gyration</source><translation>Rayon de giration, axe fort</translation></message>
<message><source>Major second moment</source><translation>Moment quadratique, axe fort</translation></message>
<message><source>Make a ThinWall profile first.</source><translation>Créez d'abord un profilé ThinWall.</translation></message>
<message><source>Make a colour map first.</source><translation>Créez d'abord une carte de couleurs.</translation></message>
<message><source>Makes a beam of a profile or a solid, with spans and a material.</source><translation>Crée une poutre à partir d'un profilé ou d'un solide, avec des travées et un matériau.</translation></message>
<message><source>Makes a live spreadsheet of all results.</source><translation>Crée une feuille de calcul de tous les résultats, tenue à jour.</translation></message>
<message><source>Marks</source><translation>Repères</translation></message>
<message><source>Marks given</source><translation>Repères attribués</translation></message>
<message><source>Marks the centroid, shear centres and axes on a TechDraw view.</source><translation>Marque le centre de gravité, les centres de cisaillement et les axes sur une vue TechDraw.</translation></message>
<message><source>Mass</source><translation>Masse</translation></message>
<message><source>Mass at the end</source><translation>Masse en fin</translation></message>
<message><source>Mass in steel</source><translation>Masse en acier</translation></message>
<message><source>Mass material</source><translation>Matériau de la masse</translation></message>
<message><source>Mass of all members</source><translation>Masse de toutes les barres</translation></message>
<message><source>Mass of the solid as it is built</source><translation>Masse du solide tel qu'il est construit</translation></message>
<message><source>Mass type</source><translation>Type de masse</translation></message>
<message><source>Masses</source><translation>Masses</translation></message>
<message><source>Masses are those of steel where the solid has no material with a density: {count} of {members} members.</source><translation>Les masses sont celles de l'acier lorsque le solide n'a pas de matériau doté d'une masse volumique : {count} barres sur {members}.</translation></message>
<message><source>Massonnet and Save: lower bound</source><translation>Massonnet et Save : borne inférieure</translation></message>
<message><source>Massonnet and Save: upper bound</source><translation>Massonnet et Save : borne supérieure</translation></message>
<message><source>Material</source><translation>Matériau</translation></message>
<message><source>Material from solid</source><translation>Matériau d'après le solide</translation></message>
<message><source>Material source</source><translation>Source du matériau</translation></message>
<message><source>Mcr of the lowest global mode</source><translation>Mcr du premier mode global</translation></message>
<message><source>Mcre is for the member's own supports and a uniform moment.</source><translation>Mcre vaut pour les appuis propres à la barre et un moment uniforme.</translation></message>
<message><source>Mcre is for the member's own supports, moment diagram and heights of loads.</source><translation>Mcre vaut pour les appuis, le diagramme de moments et les hauteurs de charge propres à la barre.</translation></message>
<message><source>Measure back from the end, and so move with it</source><translation>Mesurer depuis la fin, et donc la suivre</translation></message>
<message><source>Member</source><translation>Barre</translation></message>
<message><source>Member count</source><translation>Nombre de barres</translation></message>
<message><source>Member diagrams</source><translation>Diagrammes de la barre</translation></message>
<message><source>Member schedule</source><translation>Nomenclature des barres</translation></message>
<message><source>Members</source><translation>Barres</translation></message>
<message><source>Members: {0}</source><translation>Barres : {0}</translation></message>
<message><source>Method</source><translation>Méthode</translation></message>
<message><source>Middle of bottom flange</source><translation>Milieu de la semelle inférieure</translation></message>
<message><source>Middle of top flange</source><translation>Milieu de la semelle supérieure</translation></message>
<message><source>Midlines of the walls</source><translation>Lignes moyennes des parois</translation></message>
<message><source>Minor bending: distortional buckling</source><translation>Flexion d'axe faible : flambement par distorsion</translation></message>
<message><source>Minor bending: local buckling</source><translation>Flexion d'axe faible : voilement local</translation></message>
<message><source>Minor bending: yielding and lateral-torsional buckling</source><translation>Flexion d'axe faible : plastification et déversement</translation></message>
<message><source>Minor radius of gyration</source><translation>Rayon de giration, axe faible</translation></message>
<message><source>Minor second moment</source><translation>Moment quadratique, axe faible</translation></message>
<message><source>Mirror image</source><translation>Image miroir</translation></message>
<message><source>Mode</source><translation>Mode</translation></message>
<message><source>Mode factors</source><translation>Facteurs des modes</translation></message>
<message><source>Mode names</source><translation>Noms des modes</translation></message>
<message><source>Modes</source><translation>Modes</translation></message>
<message><source>Moment</source><translation>Moment</translation></message>
<message><source>Moment about x, right-handed</source><translation>Moment autour de x, sens direct</translation></message>
<message><source>Moment about y, right-handed</source><translation>Moment autour de y, sens direct</translation></message>
<message><source>Monosymmetry under Mx alone</source><translation>Monosymétrie sous Mx seul</translation></message>
<message><source>Monosymmetry under My alone</source><translation>Monosymétrie sous My seul</translation></message>
<message><source>Most</source><translation>Maximum</translation></message>
<message><source>Most reaction</source><translation>Réaction maximale</translation></message>
<message><source>Most reaction forces</source><translation>Forces de réaction maximales</translation></message>
<message><source>Most reaction moments</source><translation>Moments de réaction maximaux</translation></message>
<message><source>Move the cursor over the colours to read a value.</source><translation>Passez le curseur sur les couleurs pour lire une valeur.</translation></message>
<message><source>Movement along the member</source><translation>Déplacement le long de la barre</translation></message>
<message><source>Movement along x</source><translation>Déplacement selon x</translation></message>
<message><source>Movement along y</source><translation>Déplacement selon y</translation></message>
<message><source>Movement along z</source><translation>Déplacement selon z</translation></message>
<message><source>Multiple of the member's weight</source><translation>Multiple du poids de la barre</translation></message>
<message><source>Mx</source><translation>Mx</translation></message>
<message><source>My</source><translation>My</translation></message>
<message><source>Name</source><translation>Nom</translation></message>
<message><source>Name the warnings above the title</source><translation>Citer les avertissements au-dessus du titre</translation></message>
<message><source>Name warnings</source><translation>Citer les avertissements</translation></message>
<message><source>Natural frequencies</source><translation>Fréquences propres</translation></message>
<message><source>Ncr of the lowest global mode</source><translation>Ncr du premier mode global</translation></message>
<message><source>Near a point force without a bearing length, a built-in end or a diaphragm, stresses are singular. The peak leaves the singular part out, and it is listed apart. Such details need a check of their own. Walls and diaphragms are not checked for buckling.</source><translation>Près d'une force ponctuelle sans longueur d'appui, d'un encastrement ou d'un diaphragme, les contraintes sont singulières. Le maximum exclut la part singulière, qui est indiquée à part. De tels détails exigent leur propre vérification. La stabilité des parois et des diaphragmes n'est pas vérifiée.</translation></message>
<message><source>Net section at</source><translation>Section nette à</translation></message>
<message><source>Net section, elastic</source><translation>Section nette, élastique</translation></message>
<message><source>Net section, fracture</source><translation>Section nette, rupture</translation></message>
<message><source>Neutral radius</source><translation>Rayon de la fibre neutre</translation></message>
<message><source>No checks: no result is compared with a limit</source><translation>Aucune vérification : aucun résultat n'est comparé à une limite</translation></message>
<message><source>No design code is applied, except in a chapter on a design. Elsewhere the only partial factors are those in the load combinations and limits that the input gives. Connections, welds, fatigue and the bearing of loads on the walls are not checked.</source><translation>Aucune norme de calcul n'est appliquée, sauf dans un chapitre de justification. Ailleurs, les seuls coefficients partiels sont ceux des combinaisons de charges et des limites fournies dans les données. Les assemblages, les soudures, la fatigue et l'introduction des charges dans les parois ne sont pas vérifiés.</translation></message>
<message><source>No limit set</source><translation>Aucune limite définie</translation></message>
<message><source>No lip or stiffener buckles under this action, so there is no distortional value.</source><translation>Aucun bord tombé ni raidisseur ne flambe sous cette sollicitation : il n'y a donc pas de valeur distorsionnelle.</translation></message>
<message><source>No load factors were applied: under {names}, the loads are taken as design loads as they stand. A load combination gives them factors.</source><translation>Aucune pondération n'a été appliquée : sous {names}, les charges sont prises telles quelles comme charges de calcul. Une combinaison de charges leur donne des coefficients.</translation></message>
<message><source>No result</source><translation>Aucun résultat</translation></message>
<message><source>No result by {theory}: {reason}.</source><translation>Aucun résultat par {theory} : {reason}.</translation></message>
<message><source>No results: {0}</source><translation>Aucun résultat : {0}</translation></message>
<message><source>No such size</source><translation>Taille inconnue</translation></message>
<message><source>No verdict</source><translation>Pas de verdict</translation></message>
<message><source>No wall can buckle under this action.</source><translation>Aucune paroi ne peut voiler sous cette sollicitation.</translation></message>
<message><source>No warnings.</source><translation>Aucun avertissement.</translation></message>
<message><source>Normal and shear stress together</source><translation>Contraintes normale et de cisaillement combinées</translation></message>
<message><source>Normal forces with shear and torsion</source><translation>Sollicitations normales avec cisaillement et torsion</translation></message>
<message><source>Normal stress</source><translation>Contrainte normale</translation></message>
<message><source>Not checked</source><translation>Non vérifié</translation></message>
<message><source>Not shown: {labels}</source><translation>Non représenté : {labels}</translation></message>
<message><source>Not to scale; x points right and y up. Blue: centroid. Crossed: shear centre.</source><translation>Sans échelle ; x vers la droite, y vers le haut. Bleu : centre de gravité. Croix : centre de cisaillement.</translation></message>
<message><source>Notch {number}</source><translation>Encoche {number}</translation></message>
<message><source>Notes</source><translation>Remarques</translation></message>
<message><source>Nothing in it is visible, so its hidden objects are read.</source><translation>Rien n'y est visible : ses objets masqués sont donc lus.</translation></message>
<message><source>Notice data</source><translation>Données des messages</translation></message>
<message><source>Number</source><translation>Numéro</translation></message>
<message><source>Number of closed cells</source><translation>Nombre de cellules fermées</translation></message>
<message><source>Number of different sections</source><translation>Nombre de sections différentes</translation></message>
<message><source>Number of members</source><translation>Nombre de barres</translation></message>
<message><source>Number of modes</source><translation>Nombre de modes</translation></message>
<message><source>OK gives the profile this size. Every lighter one fails:</source><translation>OK donne cette taille au profilé. Toutes les plus légères échouent :</translation></message>
<message><source>Objects without a result: {0}.</source><translation>Objets sans résultat : {0}.</translation></message>
<message><source>Of a tapered flange: half way from the web's face to the tip</source><translation>Pour une aile inclinée : à mi-distance entre la face de l'âme et le bord</translation></message>
<message><source>Of each flange from outside in, in mm</source><translation>De chaque semelle, de l'extérieur vers l'intérieur, en mm</translation></message>
<message><source>Of each support in N: x, y, z</source><translation>De chaque appui, en N : x, y, z</translation></message>
<message><source>Of each support in N·mm: x, y, z</source><translation>De chaque appui, en N·mm : x, y, z</translation></message>
<message><source>Of each support in N·mm²</source><translation>De chaque appui, en N·mm²</translation></message>
<message><source>Of gravity, in the sketch's axes</source><translation>De la pesanteur, dans les axes de l'esquisse</translation></message>
<message><source>Of the flange's inner face, as a ratio such as 0.14</source><translation>De la face intérieure de l'aile, sous forme d'un rapport tel que 0,14</translation></message>
<message><source>Of the solvers that were used</source><translation>Des solveurs utilisés</translation></message>
<message><source>Offset x</source><translation>Décalage x</translation></message>
<message><source>Offset y</source><translation>Décalage y</translation></message>
<message><source>Only part {part} of the file's {count} is read.</source><translation>Seule la partie {part} des {count} du fichier est lue.</translation></message>
<message><source>Only part {part} of {count} separate parts is analysed.</source><translation>Seule la partie {part} des {count} parties distinctes est analysée.</translation></message>
<message><source>Only the member's own mass vibrates: a load that is a weight counts once it is added as a mass.</source><translation>Seule la masse propre de la barre vibre : une charge qui est un poids ne compte qu'une fois ajoutée comme masse.</translation></message>
<message><source>Only {0}</source><translation>Seulement {0}</translation></message>
<message><source>Open a document with a ThinWall profile first.</source><translation>Ouvrez d'abord un document contenant un profilé ThinWall.</translation></message>
<message><source>Open lines on the profile's own layer are not read as walls. If they are material, draw them as closed outlines.</source><translation>Les lignes ouvertes sur le calque du profilé ne sont pas lues comme des parois. S'il s'agit de matière, tracez-les en contours fermés.</translation></message>
<message><source>Open section</source><translation>Section ouverte</translation></message>
<message><source>Opening</source><translation>Ouverture</translation></message>
<message><source>Openings</source><translation>Ouvertures</translation></message>
<message><source>Openings found: {count}. The section's constants are those without them. The largest, {name}, removes {area} at z = {z}.</source><translation>Ouvertures trouvées : {count}. Les caractéristiques de la section n'en tiennent pas compte. La plus grande, {name}, retire {area} à z = {z}.</translation></message>
<message><source>Opens an example.</source><translation>Ouvre un exemple.</translation></message>
<message><source>Options: all default</source><translation>Options : toutes par défaut</translation></message>
<message><source>Options: {0} changed</source><translation>Options : {0} modifiée(s)</translation></message>
<message><source>Order</source><translation>Ordre</translation></message>
<message><source>Order used</source><translation>Ordre utilisé</translation></message>
<message><source>Origin</source><translation>Origine</translation></message>
<message><source>Outer radius</source><translation>Rayon extérieur</translation></message>
<message><source>Outer web</source><translation>Âme extérieure</translation></message>
<message><source>Outline</source><translation>Contour</translation></message>
<message><source>Outlines that overlap on {layers} are read as one piece. If one is a symbol or a cut, delete or trim it; if both are material, hatch them.</source><translation>Les contours qui se chevauchent sur {layers} sont lus d'un seul tenant. Si l'un est un symbole ou une découpe, supprimez-le ou ajustez-le ; si les deux sont de la matière, hachurez-les.</translation></message>
<message><source>Overall</source><translation>Hors tout</translation></message>
<message><source>Overhang</source><translation>Encorbellement</translation></message>
<message><source>Own inertia</source><translation>Inertie propre</translation></message>
<message><source>Own values</source><translation>Valeurs personnalisées</translation></message>
<message><source>P is the member's largest compression.</source><translation>P est la plus forte compression de la barre.</translation></message>
<message><source>P is the member's largest compression. For an angle, M2 includes P·L/1000, amplified {growth} times.</source><translation>P est la plus forte compression de la barre. Pour une cornière, M2 comprend P·L/1000, amplifié {growth} fois.</translation></message>
<message><source>Page {0} of {1}</source><translation>Page {0} sur {1}</translation></message>
<message><source>Page {0} of {1} · members: {2} · sections: {3} · mass: {4}</source><translation>Page {0} sur {1} · barres : {2} · sections : {3} · masse : {4}</translation></message>
<message><source>Paints stresses or displacements on the member.</source><translation>Colore la barre selon les contraintes ou les déplacements.</translation></message>
<message><source>Part</source><translation>Partie</translation></message>
<message><source>Passed</source><translation>Satisfait</translation></message>
<message><source>Passed over</source><translation>Ignorés</translation></message>
<message><source>Passed over as no members: {solids}.</source><translation>Ignorés, car ce ne sont pas des barres : {solids}.</translation></message>
<message><source>Passed over: {0}</source><translation>Ignorés : {0}</translation></message>
<message><source>Passed with remarks</source><translation>Satisfait avec réserves</translation></message>
<message><source>Past the limit of {symbols}, so the factors are those of a rational analysis, A1.2(c). {count}</source><translation>La limite de {symbols} est dépassée : les coefficients sont donc ceux d'une analyse rationnelle, A1.2(c). {count}</translation></message>
<message><source>Paste</source><translation>Coller</translation></message>
<message><source>Pcre is for the member's own supports and its axial force alone.</source><translation>Pcre vaut pour les appuis propres à la barre et son seul effort normal.</translation></message>
<message><source>Peak</source><translation>Maximum</translation></message>
<message><source>Peak and shape under {0}</source><translation>Maximum et déformée sous {0}</translation></message>
<message><source>Peak at z = {0}</source><translation>Maximum à z = {0}</translation></message>
<message><source>Peak loading</source><translation>Chargement du maximum</translation></message>
<message><source>Peak loadings</source><translation>Chargements des maximums</translation></message>
<message><source>Peak opening</source><translation>Ouverture du maximum</translation></message>
<message><source>Peak position</source><translation>Position du maximum</translation></message>
<message><source>Peak station</source><translation>Abscisse du maximum</translation></message>
<message><source>Peak stress at</source><translation>Contrainte maximale à</translation></message>
<message><source>Peak under {0}</source><translation>Maximum sous {0}</translation></message>
<message><source>Peak values</source><translation>Valeurs maximales</translation></message>
<message><source>Peak values of each loading, the largest in bold</source><translation>Valeurs maximales de chaque chargement, la plus grande en gras</translation></message>
<message><source>Peak {0}</source><translation>Maximum {0}</translation></message>
<message><source>Peak {value} at x, y, z = {place}</source><translation>Maximum {value} en x, y, z = {place}</translation></message>
<message><source>Peaks are sought over the whole member, the walls' faces included. Diagrams over the section show the midline, so their values can be lower. The deflections ux and uy are those of the shear centre. “Deflection” is the largest movement of any point across the member, and “displacement” includes the movement along it.</source><translation>Les maximums sont recherchés sur toute la barre, faces des parois comprises. Les diagrammes sur la section montrent la ligne moyenne : leurs valeurs peuvent donc être plus faibles. Les flèches ux et uy sont celles du centre de cisaillement. La « flèche » est le plus grand mouvement transversal d'un point quelconque de la barre, et le « déplacement » comprend aussi le mouvement longitudinal.</translation></message>
<message><source>Pick one of the outline's {count} unconnected parts: {parts}</source><translation>Choisissez l'une des {count} parties disjointes du contour : {parts}</translation></message>
<message><source>Picked</source><translation>Objet choisi</translation></message>
<message><source>Picked element</source><translation>Élément choisi</translation></message>
<message><source>Picked geometry</source><translation>Géométrie choisie</translation></message>
<message><source>Picked share</source><translation>Fraction choisie</translation></message>
<message><source>Picked state</source><translation>État du choix</translation></message>
<message><source>Picked walls</source><translation>Parois choisies</translation></message>
<message><source>Place</source><translation>Emplacement</translation></message>
<message><source>Placed by</source><translation>Placé par</translation></message>
<message><source>Places a table, diagram or colour map on a TechDraw page, or edits the selected one.</source><translation>Place un tableau, un diagramme ou une carte de couleurs sur une page TechDraw, ou modifie la figure sélectionnée.</translation></message>
<message><source>Plastic efficiency</source><translation>Rendement plastique</translation></message>
<message><source>Plastic interaction of the real shape</source><translation>Interaction plastique de la forme réelle</translation></message>
<message><source>Plastic interaction with the bimoment</source><translation>Interaction plastique avec le bimoment</translation></message>
<message><source>Plastic limit</source><translation>Limite plastique</translation></message>
<message><source>Plastic modulus about x</source><translation>Module plastique autour de x</translation></message>
<message><source>Plastic modulus about y</source><translation>Module plastique autour de y</translation></message>
<message><source>Plastic moment if straight</source><translation>Moment plastique de la poutre droite</translation></message>
<message><source>Plate model</source><translation>Modèle de plaques</translation></message>
<message><source>Plate model: shear centre x</source><translation>Modèle de plaques : centre de cisaillement x</translation></message>
<message><source>Plate model: shear centre y</source><translation>Modèle de plaques : centre de cisaillement y</translation></message>
<message><source>Plate shear centre</source><translation>Centre de cisaillement des plaques</translation></message>
<message><source>Plate torsion constant</source><translation>Inertie de torsion des plaques</translation></message>
<message><source>Plate warping constant</source><translation>Inertie de gauchissement des plaques</translation></message>
<message><source>Plot efficiency against radius</source><translation>Tracer le rendement selon le rayon</translation></message>
<message><source>Plots ω or shear flow over a profile, or stresses over a cut through a member.</source><translation>Trace ω ou le flux de cisaillement sur un profilé, ou les contraintes sur une coupe d'une barre.</translation></message>
<message><source>Point load</source><translation>Charge ponctuelle</translation></message>
<message><source>Point mass</source><translation>Masse ponctuelle</translation></message>
<message><source>Point torque</source><translation>Couple ponctuel</translation></message>
<message><source>Poisson ratio</source><translation>Coefficient de Poisson</translation></message>
<message><source>Poisson's ratio</source><translation>Coefficient de Poisson</translation></message>
<message><source>Poisson's ratio ν</source><translation>Coefficient de Poisson ν</translation></message>
<message><source>Polar radius</source><translation>Rayon de giration polaire</translation></message>
<message><source>Position</source><translation>Position</translation></message>
<message><source>Positive against the section's y. "2 to 5" varies along a line load</source><translation>Positive dans le sens opposé à l'axe y de la section. "2..5" varie le long d'une charge linéique</translation></message>
<message><source>Positive along the axis. "2 to 5" varies along a line load</source><translation>Positive dans le sens de l'axe. "2..5" varie le long d'une charge linéique</translation></message>
<message><source>Positive closes the arc; 0 is at first yield</source><translation>Positif, il ferme l'arc ; 0 pour le début de la plastification</translation></message>
<message><source>Probe</source><translation>Sonde</translation></message>
<message><source>Product moment</source><translation>Produit d'inertie</translation></message>
<message><source>Profile</source><translation>Profilé</translation></message>
<message><source>Profile from file</source><translation>Profilé depuis un fichier</translation></message>
<message><source>Profile from file…</source><translation>Profilé depuis un fichier…</translation></message>
<message><source>Profile of {0}</source><translation>Profilé de {0}</translation></message>
<message><source>Profiles</source><translation>Profilés</translation></message>
<message><source>Program</source><translation>Logiciel</translation></message>
<message><source>Properties</source><translation>Caractéristiques</translation></message>
<message><source>Propped cantilever</source><translation>Encastrée-appuyée</translation></message>
<message><source>Purpose</source><translation>Usage</translation></message>
<message><source>Quantity</source><translation>Grandeur</translation></message>
<message><source>Qx</source><translation>Qx</translation></message>
<message><source>Qx at the end</source><translation>Qx à la fin</translation></message>
<message><source>Qx end</source><translation>Qx fin</translation></message>
<message><source>Qy</source><translation>Qy</translation></message>
<message><source>Qy at the end</source><translation>Qy à la fin</translation></message>
<message><source>Qy end</source><translation>Qy fin</translation></message>
<message><source>Qz</source><translation>Qz</translation></message>
<message><source>Qz at the end</source><translation>Qz à la fin</translation></message>
<message><source>Qz end</source><translation>Qz fin</translation></message>
<message><source>Radius</source><translation>Rayon</translation></message>
<message><source>Range without the singular zones</source><translation>Plage hors zones singulières</translation></message>
<message><source>Reaction</source><translation>Réaction</translation></message>
<message><source>Reaction bimoments</source><translation>Bimoments de réaction</translation></message>
<message><source>Reaction forces</source><translation>Forces de réaction</translation></message>
<message><source>Reaction moments</source><translation>Moments de réaction</translation></message>
<message><source>Reaction {symbol}</source><translation>Réaction {symbol}</translation></message>
<message><source>Reactions</source><translation>Réactions</translation></message>
<message><source>Read all members instead</source><translation>Lire plutôt toutes les barres</translation></message>
<message><source>Read edges as</source><translation>Lire les arêtes comme</translation></message>
<message><source>Reading</source><translation>Lecture</translation></message>
<message><source>Reads a cross-section from a DXF drawing or a STEP model.</source><translation>Lit une section transversale dans un dessin DXF ou un modèle STEP.</translation></message>
<message><source>Recess</source><translation>Renfoncement</translation></message>
<message><source>Rectangular tube</source><translation>Tube rectangulaire</translation></message>
<message><source>Remarks</source><translation>Observations</translation></message>
<message><source>Reset the tolerance</source><translation>Réinitialiser la tolérance</translation></message>
<message><source>Restraint {index} is taken to run all along: the curve holds only between its start and its end.</source><translation>Le maintien {index} est supposé courir sur toute la longueur : la courbe ne vaut qu'entre son début et sa fin.</translation></message>
<message><source>Restraint {index} lies off the walls: a rigid arm joins it to {at}.</source><translation>Le maintien {index} est hors des parois : un bras rigide le relie à {at}.</translation></message>
<message><source>Restraint {index} names no point of a wall: the curve holds the wall at {at}, but no local or distortional value is raised by that.</source><translation>Le maintien {index} ne désigne aucun point d'une paroi : la courbe maintient la paroi en {at}, mais aucune valeur locale ou distorsionnelle n'en est augmentée.</translation></message>
<message><source>Result</source><translation>Résultat</translation></message>
<message><source>Results</source><translation>Résultats</translation></message>
<message><source>Results revision</source><translation>Révision des résultats</translation></message>
<message><source>Revision</source><translation>Révision</translation></message>
<message><source>Revolved</source><translation>De révolution</translation></message>
<message><source>Revolved angle</source><translation>Angle de révolution</translation></message>
<message><source>Right-handed about z; or the bimoment</source><translation>Sens direct autour de z ; ou le bimoment</translation></message>
<message><source>Rigid</source><translation>Rigide</translation></message>
<message><source>Rigid in its plane</source><translation>Rigide dans son plan</translation></message>
<message><source>Root radius</source><translation>Rayon de congé</translation></message>
<message><source>Rotation about x</source><translation>Rotation autour de x</translation></message>
<message><source>Rotation about y</source><translation>Rotation autour de y</translation></message>
<message><source>Round tube</source><translation>Tube rond</translation></message>
<message><source>Row {0} was given no station, and was put at {1}.</source><translation>La ligne {0} n'avait pas d'abscisse, et a été placée à {1}.</translation></message>
<message><source>Row {0}, {1}: {2}. The cell is unchanged.</source><translation>Ligne {0}, {1} : {2}. La cellule est inchangée.</translation></message>
<message><source>Row {0}, {1}: {2}. The row is left out until you correct it.</source><translation>Ligne {0}, {1} : {2}. La ligne est ignorée tant que vous ne l'avez pas corrigée.</translation></message>
<message><source>Rows deleted: {0}.</source><translation>Lignes supprimées : {0}.</translation></message>
<message><source>Rows pasted: {0}.</source><translation>Lignes collées : {0}.</translation></message>
<message><source>Run</source><translation>Lancer</translation></message>
<message><source>Run this in a terminal</source><translation>Exécutez ceci dans un terminal</translation></message>
<message><source>Run this in a terminal and restart FreeCAD</source><translation>Exécutez ceci dans un terminal et redémarrez FreeCAD</translation></message>
<message><source>Run to the end of the member</source><translation>Aller jusqu'à la fin de la barre</translation></message>
<message><source>S torsion axis through the shear centres, C centroidal axis</source><translation>S axe de torsion par les centres de cisaillement, C fibre moyenne</translation></message>
<message><source>SSMA stud</source><translation>Montant SSMA</translation></message>
<message><source>SSMA track</source><translation>Rail SSMA</translation></message>
<message><source>Saint-Venant</source><translation>Saint-Venant</translation></message>
<message><source>Saint-Venant's theory</source><translation>Théorie de Saint-Venant</translation></message>
<message><source>Saint-Venant's theory has no second order here: it leaves out the stiffness of warping, and so buckles at {factor} times these loads, which the real member does not. Choose another theory</source><translation>La théorie de Saint-Venant n'a pas de second ordre ici : elle néglige la rigidité de gauchissement, et devient donc instable à {factor} fois ces charges, contrairement à la barre réelle. Choisissez une autre théorie</translation></message>
<message><source>Saint-Venant's theory leaves out restrained warping: bimoments and their stresses matter in this member. Use "shear-deformable".</source><translation>La théorie de Saint-Venant néglige le gauchissement gêné : les bimoments et leurs contraintes comptent dans cette barre. Utilisez la théorie avec cisaillement ("shear-deformable").</translation></message>
<message><source>Saint-Venant's torsion and shear problems are solved over the real area, with cubic triangles. Arcs are taken as chords. The warping function gives an upper bound on J and Prandtl's stress function a lower one (Prager and Synge 1947); the mesh is refined until they lie within 0.1%, and J is their mean. The shear centre is Trefftz's, and the shear stresses are those for a Poisson's ratio of zero. Cw includes the warping across the walls' thickness.</source><translation>Les problèmes de torsion et de cisaillement de Saint-Venant sont résolus sur l'aire réelle, avec des triangles cubiques. Les arcs sont remplacés par des cordes. La fonction de gauchissement donne une borne supérieure de J, et la fonction de contrainte de Prandtl une borne inférieure (Prager et Synge 1947) ; le maillage est raffiné jusqu'à ce qu'elles diffèrent de moins de 0,1 %, et J est leur moyenne. Le centre de cisaillement est celui de Trefftz, et les contraintes de cisaillement valent pour un coefficient de Poisson nul. Cw comprend le gauchissement dans l'épaisseur des parois.</translation></message>
<message><source>Save CSV</source><translation>Enregistrer en CSV</translation></message>
<message><source>Save CSV…</source><translation>Enregistrer en CSV…</translation></message>
<message><source>Scale of section</source><translation>Échelle de la section</translation></message>
<message><source>Schedule</source><translation>Nomenclature</translation></message>
<message><source>Schema version</source><translation>Version du schéma</translation></message>
<message><source>Search</source><translation>Rechercher</translation></message>
<message><source>Second moment about x</source><translation>Moment quadratique autour de x</translation></message>
<message><source>Second moment about y</source><translation>Moment quadratique autour de y</translation></message>
<message><source>Second order</source><translation>Second ordre</translation></message>
<message><source>Second order matters: it raises {change}, which these results leave out. Solve in second order, by a theory with a rigid outline.</source><translation>Le second ordre compte : il fait passer {change}, ce que ces résultats négligent. Résolvez au second ordre, avec une théorie à contour rigide.</translation></message>
<message><source>Second order relieves the member, so first order is kept.</source><translation>Le second ordre soulage la barre : le premier ordre est donc conservé.</translation></message>
<message><source>Second order takes equilibrium on the deformed member; automatic does so where that adds over 5%</source><translation>Le second ordre écrit l'équilibre sur la barre déformée ; le mode automatique le fait lorsque cela ajoute plus de 5 %</translation></message>
<message><source>Second order with imperfection</source><translation>Second ordre avec imperfection</translation></message>
<message><source>Second shear centre</source><translation>Second centre de cisaillement</translation></message>
<message><source>Second shear centre x</source><translation>Second centre de cisaillement x</translation></message>
<message><source>Second shear centre y</source><translation>Second centre de cisaillement y</translation></message>
<message><source>Secondary torsion constant</source><translation>Inertie de torsion secondaire</translation></message>
<message><source>Section</source><translation>Section</translation></message>
<message><source>Section class</source><translation>Classe de section</translation></message>
<message><source>Section count</source><translation>Nombre de sections</translation></message>
<message><source>Section diagram</source><translation>Diagramme de section</translation></message>
<message><source>Section enlarged</source><translation>Section agrandie</translation></message>
<message><source>Section enlarged × {0}</source><translation>Section agrandie × {0}</translation></message>
<message><source>Section factor</source><translation>Agrandissement de la section</translation></message>
<message><source>Section properties</source><translation>Caractéristiques de la section</translation></message>
<message><source>Section with distortion</source><translation>Section avec distorsion</translation></message>
<message><source>Sections</source><translation>Sections</translation></message>
<message><source>Sections given by centre lines</source><translation>Sections définies par leurs lignes moyennes</translation></message>
<message><source>Sections given by their outline</source><translation>Sections définies par leur contour</translation></message>
<message><source>Select a ThinWall member first.</source><translation>Sélectionnez d'abord une barre ThinWall.</translation></message>
<message><source>Select a ThinWall member, curved beam or profile first.</source><translation>Sélectionnez d'abord une barre, une poutre courbe ou un profilé ThinWall.</translation></message>
<message><source>Select a ThinWall profile first.</source><translation>Sélectionnez d'abord un profilé ThinWall.</translation></message>
<message><source>Select a ThinWall profile or a solid first.</source><translation>Sélectionnez d'abord un profilé ThinWall ou un solide.</translation></message>
<message><source>Select a ThinWall profile or member first.</source><translation>Sélectionnez d'abord un profilé ou une barre ThinWall.</translation></message>
<message><source>Select a ThinWall profile, member or schedule first.</source><translation>Sélectionnez d'abord un profilé, une barre ou une nomenclature ThinWall.</translation></message>
<message><source>Select a page and the object whose results it is to show.</source><translation>Sélectionnez une page et l'objet dont elle doit montrer les résultats.</translation></message>
<message><source>Select a profile, with or without an arc, or a revolved solid first.</source><translation>Sélectionnez d'abord un profilé, avec ou sans arc, ou un solide de révolution.</translation></message>
<message><source>Select a sketch, a face, a solid or edges first.</source><translation>Sélectionnez d'abord une esquisse, une face, un solide ou des arêtes.</translation></message>
<message><source>Select a view, and a profile or member if there are several.</source><translation>Sélectionnez une vue, et un profilé ou une barre s'il y en a plusieurs.</translation></message>
<message><source>Select the sketch or object whose dimension is to vary.</source><translation>Sélectionnez l'esquisse ou l'objet dont une cote doit varier.</translation></message>
<message><source>Self-weight</source><translation>Poids propre</translation></message>
<message><source>Separate part</source><translation>Partie distincte</translation></message>
<message><source>Service (example)</source><translation>ELS</translation></message>
<message><source>Service envelope</source><translation>Enveloppe de service</translation></message>
<message><source>Service: {0}</source><translation>Service : {0}</translation></message>
<message><source>Set aside</source><translation>Écarté</translation></message>
<message><source>Set the case aside</source><translation>Écarter le cas</translation></message>
<message><source>Sets the length and the supports: 6 m + 6 m, 3 × 5 m, or 6 m + 1.5 m free</source><translation>Définit la longueur et les appuis : 6 m + 6 m, 3 × 5 m, ou 6 m + 1,5 m libre</translation></message>
<message><source>Shape</source><translation>Forme</translation></message>
<message><source>Share</source><translation>Fraction</translation></message>
<message><source>Share in %</source><translation>Fraction en %</translation></message>
<message><source>Share of the length</source><translation>Fraction de la longueur</translation></message>
<message><source>Share reached in %</source><translation>Fraction atteinte en %</translation></message>
<message><source>Shear</source><translation>Cisaillement</translation></message>
<message><source>Shear area along x</source><translation>Aire de cisaillement selon x</translation></message>
<message><source>Shear area along y</source><translation>Aire de cisaillement selon y</translation></message>
<message><source>Shear buckling</source><translation>Voilement par cisaillement</translation></message>
<message><source>Shear buckling may come first. The wall at {at} would buckle in shear alone at a factor of about {factor}, near z = {z}: thicken it, stiffen it with diaphragms, or check it by a design rule.</source><translation>Le voilement par cisaillement peut survenir en premier. La paroi en {at} voilerait sous le seul cisaillement à un facteur d'environ {factor}, près de z = {z} : épaississez-la, raidissez-la par des diaphragmes, ou vérifiez-la selon une règle de calcul.</translation></message>
<message><source>Shear buckling with bending</source><translation>Voilement par cisaillement avec flexion</translation></message>
<message><source>Shear centre</source><translation>Centre de cisaillement</translation></message>
<message><source>Shear centre offset</source><translation>Décalage du centre de cisaillement</translation></message>
<message><source>Shear centre x</source><translation>Centre de cisaillement x</translation></message>
<message><source>Shear centre y</source><translation>Centre de cisaillement y</translation></message>
<message><source>Shear deflection is left out: it adds about {added} near z = {z}, which is {share} of the peak deflection. Use "shear-deformable".</source><translation>La flèche d'effort tranchant est négligée : elle ajoute environ {added} près de z = {z}, soit {share} de la flèche maximale. Utilisez la théorie avec cisaillement ("shear-deformable").</translation></message>
<message><source>Shear deformation and rotary inertia lower the lowest frequency: the modes leave them out. Use about {lowest} in place of {given}.</source><translation>La déformation de cisaillement et l'inertie de rotation abaissent la fréquence fondamentale : les modes les négligent. Retenez environ {lowest} au lieu de {given}.</translation></message>
<message><source>Shear deformation is left out: it would lower the global factor by about {loss}, but yield comes first.</source><translation>La déformation de cisaillement est négligée : elle abaisserait le facteur global d'environ {loss}, mais la plastification survient avant.</translation></message>
<message><source>Shear deformation is left out: it would lower the global factor by about {loss}. Use about {lowered} instead.</source><translation>La déformation de cisaillement est négligée : elle abaisserait le facteur global d'environ {loss}. Retenez plutôt environ {lowered}.</translation></message>
<message><source>Shear flow</source><translation>Flux de cisaillement</translation></message>
<message><source>Shear flow for unit Vx</source><translation>Flux de cisaillement pour Vx unitaire</translation></message>
<message><source>Shear flow for unit Vy</source><translation>Flux de cisaillement pour Vy unitaire</translation></message>
<message><source>Shear flow for unit torque</source><translation>Flux de cisaillement pour une torsion unitaire</translation></message>
<message><source>Shear flow for unit warping torque</source><translation>Flux de cisaillement pour une torsion non uniforme unitaire</translation></message>
<message><source>Shear force Vx</source><translation>Effort tranchant Vx</translation></message>
<message><source>Shear force Vy</source><translation>Effort tranchant Vy</translation></message>
<message><source>Shear in both directions</source><translation>Cisaillement dans les deux directions</translation></message>
<message><source>Shear lag</source><translation>Traînage de cisaillement</translation></message>
<message><source>Shear lag is left out: at z = {z} it may add roughly {share} to the normal stress, but only within a few thicknesses of where the walls meet.</source><translation>Le traînage de cisaillement est négligé : à z = {z}, il peut ajouter environ {share} à la contrainte normale, mais seulement à quelques épaisseurs de la jonction des parois.</translation></message>
<message><source>Shear lag is left out: at z = {z} it raises the peak normal stress from {plane} to roughly {stress}. Use "distortional", or a shell model.</source><translation>Le traînage de cisaillement est négligé : à z = {z}, il porte la contrainte normale maximale de {plane} à environ {stress}. Utilisez la théorie distorsionnelle ("distortional"), ou un modèle de coques.</translation></message>
<message><source>Shear stress</source><translation>Contrainte de cisaillement</translation></message>
<message><source>Shear stress has no finite peak at the sharp inner corner at {corners}: the value shown is that at a small distance, here {radius}. Draw the fillet to get the true peak.</source><translation>La contrainte de cisaillement n'a pas de maximum fini dans l'angle rentrant vif en {corners} : la valeur affichée est prise à une faible distance, ici {radius}. Dessinez le congé pour obtenir le vrai maximum.</translation></message>
<message><source>Shear stresses</source><translation>Contraintes de cisaillement</translation></message>
<message><source>Shear with torsion</source><translation>Cisaillement avec torsion</translation></message>
<message><source>Shear, strong direction</source><translation>Cisaillement, direction forte</translation></message>
<message><source>Shear, weak direction</source><translation>Cisaillement, direction faible</translation></message>
<message><source>Shear-deformable</source><translation>Avec cisaillement</translation></message>
<message><source>Show</source><translation>Afficher</translation></message>
<message><source>Show loading</source><translation>Afficher le chargement</translation></message>
<message><source>Show the plastic limit</source><translation>Afficher la limite plastique</translation></message>
<message><source>Show the table and diagrams</source><translation>Afficher le tableau et les diagrammes</translation></message>
<message><source>Shown mode</source><translation>Mode affiché</translation></message>
<message><source>Shown units</source><translation>Unités affichées</translation></message>
<message><source>Shows the value under the cursor on a colour map.</source><translation>Affiche la valeur sous le curseur sur une carte de couleurs.</translation></message>
<message><source>Shows twist and stresses by all four theories.</source><translation>Affiche la rotation de torsion et les contraintes selon les quatre théories.</translation></message>
<message><source>Side of the centre of curvature</source><translation>Côté du centre de courbure</translation></message>
<message><source>Sigma</source><translation>Sigma</translation></message>
<message><source>Signature</source><translation>Signature</translation></message>
<message><source>Signature curve at z = {z}</source><translation>Courbe de signature à z = {z}</translation></message>
<message><source>Signature curve under {0}</source><translation>Courbe de signature sous {0}</translation></message>
<message><source>Simply supported</source><translation>Sur appuis simples</translation></message>
<message><source>Singular stress at a diaphragm</source><translation>Contrainte singulière à un diaphragme</translation></message>
<message><source>Singular stress under a point force</source><translation>Contrainte singulière sous une force ponctuelle</translation></message>
<message><source>Size</source><translation>Taille</translation></message>
<message><source>Size name</source><translation>Désignation</translation></message>
<message><source>Sketch</source><translation>Esquisse</translation></message>
<message><source>Slope</source><translation>Pente</translation></message>
<message><source>Slot {number}</source><translation>Trou oblong {number}</translation></message>
<message><source>Smaller gaps are closed; 0 is automatic</source><translation>Les écarts plus petits sont fermés ; 0 pour automatique</translation></message>
<message><source>Snow (example)</source><translation>Neige</translation></message>
<message><source>Solid</source><translation>Solide</translation></message>
<message><source>Solid length</source><translation>Longueur du solide</translation></message>
<message><source>Solid mass</source><translation>Masse du solide</translation></message>
<message><source>Solid name</source><translation>Nom du solide</translation></message>
<message><source>Solid section</source><translation>Section pleine</translation></message>
<message><source>Solid trace</source><translation>Trace du solide</translation></message>
<message><source>Solution</source><translation>Solution</translation></message>
<message><source>Solving {0}</source><translation>Résolution de {0}</translation></message>
<message><source>Some higher frequencies are too high, first that of mode {number}: with shear deformation, rotary inertia and a deforming outline it is about {lower}, not {given}. The lowest frequency holds.</source><translation>Certaines fréquences supérieures sont trop élevées, à commencer par celle du mode {number} : avec la déformation de cisaillement, l'inertie de rotation et un contour déformable, elle vaut environ {lower}, et non {given}. La fréquence fondamentale reste valable.</translation></message>
<message><source>Some members have no profile, and are not listed: {labels}. Select the frame and press Profile again.</source><translation>Certaines barres n'ont pas de profilé, et ne sont pas listées : {labels}. Sélectionnez l'ossature et cliquez de nouveau sur Profilé.</translation></message>
<message><source>Some members have no results: {labels}. Their rows say why. Mend them, or delete their profiles.</source><translation>Certaines barres n'ont pas de résultats : {labels}. Leurs lignes en donnent la raison. Corrigez-les, ou supprimez leurs profilés.</translation></message>
<message><source>Some members have warnings: {labels}. Open their profiles to read them.</source><translation>Certaines barres ont des avertissements : {labels}. Ouvrez leurs profilés pour les lire.</translation></message>
<message><source>Some rows are of solids that have left the frame or are hidden: {labels}. They still count in the totals. Select the frame and press Profile again, or show them.</source><translation>Certaines lignes concernent des solides sortis de l'ossature ou masqués : {labels}. Ils comptent toujours dans les totaux. Sélectionnez l'ossature et cliquez de nouveau sur Profilé, ou affichez-les.</translation></message>
<message><source>Source</source><translation>Source</translation></message>
<message><source>Source state</source><translation>État de la source</translation></message>
<message><source>Sources</source><translation>Sources</translation></message>
<message><source>Spacing</source><translation>Espacement</translation></message>
<message><source>Span</source><translation>Travée</translation></message>
<message><source>Span bounds</source><translation>Bornes de la travée</translation></message>
<message><source>Span by span takes the worst patterns; a case's moving loads travel together</source><translation>Travée par travée retient les dispositions les plus défavorables ; les charges mobiles d'un cas se déplacent ensemble</translation></message>
<message><source>Span mark</source><translation>Repère de travée</translation></message>
<message><source>Span {0}</source><translation>Travée {0}</translation></message>
<message><source>Spans</source><translation>Travées</translation></message>
<message><source>Spreadsheet</source><translation>Feuille de calcul</translation></message>
<message><source>Spring</source><translation>Ressort</translation></message>
<message><source>Standard shape</source><translation>Forme standard</translation></message>
<message><source>Start</source><translation>Début</translation></message>
<message><source>Start cut</source><translation>Coupe de début</translation></message>
<message><source>State</source><translation>État</translation></message>
<message><source>Station</source><translation>Abscisse</translation></message>
<message><source>Station z</source><translation>Abscisse z</translation></message>
<message><source>Status</source><translation>État</translation></message>
<message><source>Steel</source><translation>Acier</translation></message>
<message><source>Stiffness</source><translation>Raideur</translation></message>
<message><source>Stiffness per length</source><translation>Raideur linéique</translation></message>
<message><source>Stiffness; of a rotation, per radian</source><translation>Raideur ; pour une rotation, par radian</translation></message>
<message><source>Strength (example)</source><translation>ELU</translation></message>
<message><source>Stresses are nominal: those of the net section, without the concentration at a hole's edge. Of equal openings, the most stressed one is given.</source><translation>Les contraintes sont nominales : celles de la section nette, sans la concentration au bord d'un trou. Parmi des ouvertures identiques, la plus sollicitée est donnée.</translation></message>
<message><source>Stresses at openings are nominal, without the concentration at a hole's edge. At each cut, N, Mx and My act on a plane section about the net centroid, and the bimoment on what is left of ω. The shear stress is the gross section's, raised for the material that is missing. Where a cut falls into chords, they also bend under the shear force about the middle of the opening (Vierendeel). Bearing and block tearing at bolts are not checked.</source><translation>Les contraintes aux ouvertures sont nominales, sans la concentration au bord d'un trou. À chaque coupe, N, Mx et My agissent sur une section plane autour du centre de gravité net, et le bimoment sur ce qui reste de ω. La contrainte de cisaillement est celle de la section brute, majorée pour la matière manquante. Lorsqu'une coupe se divise en membrures, celles-ci fléchissent aussi sous l'effort tranchant autour du milieu de l'ouverture (Vierendeel). La pression diamétrale et le cisaillement de bloc aux boulons ne sont pas vérifiés.</translation></message>
<message><source>Stresses at openings are nominal: they are those of the net section, without the concentration at a hole's edge, which matters for fatigue and brittle materials.</source><translation>Les contraintes aux ouvertures sont nominales : ce sont celles de la section nette, sans la concentration au bord d'un trou, qui compte pour la fatigue et les matériaux fragiles.</translation></message>
<message><source>Stresses have no finite value in the corners of a diaphragm or a built-in section: the peak leaves out their singular part, with which the strips give {stress} at z = {z}.</source><translation>Les contraintes n'ont pas de valeur finie dans les angles d'un diaphragme ou d'une section encastrée : le maximum exclut leur part singulière, avec laquelle les bandes donnent {stress} à z = {z}.</translation></message>
<message><source>Stresses have no finite value under a point force: the peak leaves out their singular part, with which the strips give {stress} at z = {z}, {at}. Give a load its bearing length, or check that detail separately.</source><translation>Les contraintes n'ont pas de valeur finie sous une force ponctuelle : le maximum exclut leur part singulière, avec laquelle les bandes donnent {stress} à z = {z}, {at}. Donnez à la charge sa longueur d'appui, ou vérifiez ce détail séparément.</translation></message>
<message><source>Summary</source><translation>Synthèse</translation></message>
<message><source>Support</source><translation>Appui</translation></message>
<message><source>Support reactions</source><translation>Réactions d'appui</translation></message>
<message><source>Supports</source><translation>Appuis</translation></message>
<message><source>Sweep {0}</source><translation>Étude paramétrique de {0}</translation></message>
<message><source>Sweep…</source><translation>Étude paramétrique…</translation></message>
<message><source>T centres of twist under these loads</source><translation>T centres de rotation sous ces charges</translation></message>
<message><source>Tabulates and plots the results over a range of one dimension.</source><translation>Donne en tableau et en courbe les résultats sur une plage de valeurs d'une cote.</translation></message>
<message><source>Take the length of the profile's solid</source><translation>Prendre la longueur du solide du profilé</translation></message>
<message><source>Take the solid's material</source><translation>Prendre le matériau du solide</translation></message>
<message><source>Tapered I</source><translation>I à ailes inclinées</translation></message>
<message><source>Tapered channel</source><translation>U à ailes inclinées</translation></message>
<message><source>Target</source><translation>Cible</translation></message>
<message><source>Tee</source><translation>Té</translation></message>
<message><source>Template</source><translation>Modèle</translation></message>
<message><source>Tensile strength</source><translation>Résistance à la traction</translation></message>
<message><source>Tensile strength fu, for the design of a pierced member; 0 if it is not known</source><translation>Résistance à la traction fu, pour la justification d'une barre percée ; 0 si elle est inconnue</translation></message>
<message><source>Tension</source><translation>Traction</translation></message>
<message><source>Tension and bending</source><translation>Traction et flexion</translation></message>
<message><source>Tension is positive, and the twist φ and torques are positive about +z. Internal forces act on the face of a cut that looks along +z: N = ∫σ dA, Mx = ∫σ·y dA, My = −∫σ·x dA and B = ∫σ·ω dA. So a beam that sags under a load along −y has a negative Mx. Shear forces act through the shear centre, and torques about it. A reaction is what the support exerts on the member.</source><translation>La traction est positive, et la rotation φ et les moments de torsion sont positifs autour de +z. Les sollicitations agissent sur la face d'une coupe orientée vers +z : N = ∫σ dA, Mx = ∫σ·y dA, My = −∫σ·x dA et B = ∫σ·ω dA. Une poutre qui fléchit en travée sous une charge selon −y a donc un Mx négatif. Les efforts tranchants passent par le centre de cisaillement, et les moments de torsion agissent autour de lui. Une réaction est l'action de l'appui sur la barre.</translation></message>
<message><source>Tension: rupture</source><translation>Traction : rupture</translation></message>
<message><source>Tension: yielding</source><translation>Traction : plastification</translation></message>
<message><source>The Mass tool adds what the member carries.</source><translation>L'outil Masse ajoute ce que porte la barre.</translation></message>
<message><source>The angle of a solid of revolution</source><translation>L'angle d'un solide de révolution</translation></message>
<message><source>The axis of {label} is in doubt: with {length} it is short for its section, and plates can be taken for its walls. Look at the section that was found, and if it is wrong, select the member's end face or sketch instead.</source><translation>L'axe de {label} est incertain : avec {length}, il est court pour sa section, et des platines peuvent être prises pour ses parois. Examinez la section trouvée et, si elle est fausse, sélectionnez plutôt la face d'extrémité ou l'esquisse de la barre.</translation></message>
<message><source>The beam is a thin shell of revolution under a uniform moment in its plane of curvature; a positive moment closes the arc. The hoop forces curl the flanges, which shed load. Ends, stiffeners, hoop force and shear are left out; displacements are small and nothing buckles. If the twist is held, it is held all along the arc.</source><translation>La poutre est une coque mince de révolution sous un moment uniforme dans son plan de courbure ; un moment positif ferme l'arc. Les efforts circonférentiels font fléchir transversalement les semelles, qui se déchargent. Les extrémités, les raidisseurs, l'effort normal et l'effort tranchant sont négligés ; les déplacements sont petits et il n'y a aucune instabilité. Si la torsion est bloquée, elle l'est sur tout l'arc.</translation></message>
<message><source>The boundary of a hatch is read as an edge.</source><translation>La limite d'une hachure est lue comme une arête.</translation></message>
<message><source>The case or combination that governs</source><translation>Le cas ou la combinaison qui est déterminant</translation></message>
<message><source>The case or combination that has the weights</source><translation>Le cas ou la combinaison qui contient les poids</translation></message>
<message><source>The case {0} is gone, and so is its factor in: {1}.</source><translation>Le cas {0} a disparu, ainsi que son coefficient dans : {1}.</translation></message>
<message><source>The case {0} is now called {1}.</source><translation>Le cas {0} s'appelle maintenant {1}.</translation></message>
<message><source>The case, combination or envelope that the member shows.</source><translation>Le cas, la combinaison ou l'enveloppe que la barre affiche.</translation></message>
<message><source>The centroid, in global coordinates</source><translation>Le centre de gravité, en coordonnées globales</translation></message>
<message><source>The check fails because of an opening: the value is within the limit, but the opening has an effect that may matter and is not computed.</source><translation>La vérification échoue à cause d'une ouverture : la valeur respecte la limite, mais l'ouverture a un effet qui peut compter et qui n'est pas calculé.</translation></message>
<message><source>The check fails because of its warnings: it is set to fail on them, though the value is within the limit.</source><translation>La vérification échoue à cause de ses avertissements : elle est réglée pour échouer dans ce cas, bien que la valeur respecte la limite.</translation></message>
<message><source>The check includes shear deformation: it adds {added} to the member's {own}.</source><translation>La vérification inclut la déformation de cisaillement : elle ajoute {added} aux {own} de la barre.</translation></message>
<message><source>The check takes second order.</source><translation>La vérification est faite au second ordre.</translation></message>
<message><source>The check takes second order: that raises the value from {first} to {second}.</source><translation>La vérification est faite au second ordre : cela porte la valeur de {first} à {second}.</translation></message>
<message><source>The check takes the deforming outline: with second order, that raises the value from {first} to {second}.</source><translation>La vérification tient compte du contour déformable : avec le second ordre, cela porte la valeur de {first} à {second}.</translation></message>
<message><source>The clause that governs</source><translation>La clause déterminante</translation></message>
<message><source>The code has no formula for this. The loads deform the outline, which adds up to σd along the member and σt by bending the walls across. u is the highest utilisation of the section without that.</source><translation>La norme n'a pas de formule pour cela. Les charges déforment le contour, ce qui ajoute jusqu'à σd le long de la barre et σt par flexion transversale des parois. u est le plus fort taux de travail de la section sans cet effet.</translation></message>
<message><source>The combinations of {rule} are not complete: {missing} of {count} were deleted or changed. Generate them again.</source><translation>Les combinaisons selon {rule} sont incomplètes : {missing} sur {count} ont été supprimées ou modifiées. Générez-les de nouveau.</translation></message>
<message><source>The combinations of {rule} no longer fit the load cases: generate them again.</source><translation>Les combinaisons selon {rule} ne correspondent plus aux cas de charge : générez-les de nouveau.</translation></message>
<message><source>The combinations were generated anew.</source><translation>Les combinaisons ont été régénérées.</translation></message>
<message><source>The critical load is the member's own, with its supports and loads.</source><translation>La charge critique est celle de la barre, avec ses appuis et ses charges.</translation></message>
<message><source>The critical load is the member's own, with its supports and openings. The section counts with {share}, for its weakest opening.</source><translation>La charge critique est celle de la barre, avec ses appuis et ses ouvertures. La section compte pour {share}, du fait de son ouverture la plus défavorable.</translation></message>
<message><source>The critical value is by finite strips, at a half-wavelength of {length}.</source><translation>La valeur critique vient des bandes finies, à une demi-longueur d'onde de {length}.</translation></message>
<message><source>The critical value is that of the free flange, which buckles sideways by bending the web, at {factor} times all loads.</source><translation>La valeur critique est celle de la semelle libre, qui flambe latéralement en fléchissant l'âme, à {factor} fois l'ensemble des charges.</translation></message>
<message><source>The cross-section</source><translation>La section transversale</translation></message>
<message><source>The deflection reaches 1/{ratio} of the length at z = {z}: the theory holds for small deflections only. Add a support, or choose a stiffer section.</source><translation>La flèche atteint 1/{ratio} de la longueur à z = {z} : la théorie ne vaut que pour de petites flèches. Ajoutez un appui, ou choisissez une section plus rigide.</translation></message>
<message><source>The density of {density} seems to be in other units than the rest of the material: check it. Steel has 7850 kg/m³, which a script in N and mm gives as 7.85e-9.</source><translation>La masse volumique de {density} semble être dans d'autres unités que le reste du matériau : vérifiez-la. L'acier a 7850 kg/m³, qu'un script en N et mm écrit 7.85e-9.</translation></message>
<message><source>The design rule</source><translation>La règle de calcul</translation></message>
<message><source>The distortional theory</source><translation>La théorie distorsionnelle</translation></message>
<message><source>The document has no checks: no result is compared with a limit.</source><translation>Le document ne contient aucune vérification : aucun résultat n'est comparé à une limite.</translation></message>
<message><source>The edges lie at levels up to {depth} of the file's units apart, and were flattened. Check that they belong to one section.</source><translation>Les arêtes sont à des niveaux distants d'au plus {depth} unités du fichier, et ont été aplaties. Vérifiez qu'elles appartiennent à une même section.</translation></message>
<message><source>The factor on each of the cases</source><translation>Le coefficient de chacun des cas</translation></message>
<message><source>The factors are elastic critical loads of the perfect member, as multiples of all its loads. They are input to a design rule, not resistances: imperfections, residual stresses and yielding are not in them. A factor of ∞ means that no such mode was found.</source><translation>Les facteurs sont les charges critiques élastiques de la barre parfaite, en multiples de toutes ses charges. Ce sont des données pour une règle de calcul, et non des résistances : ils ne comprennent ni imperfections, ni contraintes résiduelles, ni plastification. Un facteur ∞ signifie qu'aucun mode de ce type n'a été trouvé.</translation></message>
<message><source>The factors of the global modes</source><translation>Les facteurs des modes globaux</translation></message>
<message><source>The first-yield moment is that at which the elastic von Mises stress reaches fy on any face. The limit moment is a lower bound, from the best admissible stress field within Tresca's condition. The efficiency is its ratio to the straight beam's plastic moment, and the flexibility factor is the change of angle over that of a straight beam.</source><translation>Le moment élastique limite est celui pour lequel la contrainte élastique de von Mises atteint fy sur une face quelconque. Le moment limite est une borne inférieure, issue du meilleur champ de contraintes admissible selon le critère de Tresca. Le rendement est son rapport au moment plastique de la poutre droite, et le facteur de flexibilité est la variation d'angle rapportée à celle d'une poutre droite.</translation></message>
<message><source>The flanges are slender enough to buckle before yielding. These moments leave that out: thicken the flanges, or check local buckling separately.</source><translation>Les semelles sont assez élancées pour voiler avant de se plastifier. Ces moments n'en tiennent pas compte : épaississez les semelles, ou vérifiez le voilement local séparément.</translation></message>
<message><source>The flanges are thicker than a quarter of the depth: the beam is not thin-walled. Check it with a solid model.</source><translation>L'épaisseur des semelles dépasse le quart de la hauteur : la poutre n'est pas à parois minces. Vérifiez-la avec un modèle volumique.</translation></message>
<message><source>The force at z = {z} bends the wall at {at}: the stresses close to it depend on its bearing area, and are left out.</source><translation>La force à z = {z} fléchit la paroi en {at} : les contraintes à son voisinage dépendent de sa surface d'appui, et sont omises.</translation></message>
<message><source>The force at z = {z} may dent the wall at {at}: {bearing}, that wall carries only about {capacity}. Add a diaphragm there, or bring the force in over the webs.</source><translation>La force à z = {z} peut enfoncer la paroi en {at} : {bearing}, cette paroi ne reprend qu'environ {capacity}. Ajoutez-y un diaphragme, ou introduisez la force au droit des âmes.</translation></message>
<message><source>The force at {at} is off the section: it enters the wall at {points}, as through a rigid arm{rest}.</source><translation>La force en {at} est hors de la section : elle entre dans la paroi en {points}, comme par un bras rigide{rest}.</translation></message>
<message><source>The format of the object's properties</source><translation>Le format des propriétés de l'objet</translation></message>
<message><source>The frequencies do not hold under the member's loads: {reason}.</source><translation>Les fréquences ne sont pas valables sous les charges de la barre : {reason}.</translation></message>
<message><source>The frequencies of the modes in Hz</source><translation>Les fréquences des modes, en Hz</translation></message>
<message><source>The fusions that hold it</source><translation>Les fusions qui le contiennent</translation></message>
<message><source>The global critical stress is {ratio} times the yield stress: the result is elastic only.</source><translation>La contrainte critique globale vaut {ratio} fois la limite d'élasticité : le résultat est purement élastique.</translation></message>
<message><source>The governing value</source><translation>La valeur déterminante</translation></message>
<message><source>The height of the web beside each flange</source><translation>La hauteur de l'âme à côté de chaque semelle</translation></message>
<message><source>The height of the web's recessed part</source><translation>La hauteur de la partie renfoncée de l'âme</translation></message>
<message><source>The held web's bending adds {share} to the stress, and so to the moments and shears.</source><translation>La flexion de l'âme maintenue ajoute {share} à la contrainte, et donc aux moments et aux efforts tranchants.</translation></message>
<message><source>The high end of the colours, in N, mm or MPa</source><translation>La borne haute des couleurs, en N, mm ou MPa</translation></message>
<message><source>The highest class of the section</source><translation>La classe la plus élevée de la section</translation></message>
<message><source>The highest station that it reaches</source><translation>La plus grande abscisse qu'elle atteint</translation></message>
<message><source>The holes, slots and copes that were found</source><translation>Les trous, trous oblongs et grugeages trouvés</translation></message>
<message><source>The imperfection is left out: it acts only in second order. Checks take it. Set the order to automatic, or the imperfection to zero.</source><translation>L'imperfection est négligée : elle n'agit qu'au second ordre. Les vérifications en tiennent compte. Réglez l'ordre sur automatique, ou l'imperfection à zéro.</translation></message>
<message><source>The imperfection misses the lowest mode: it has a rigid outline, but the member buckles first by bending its web, at {factor} times these loads. Check that mode by a design rule, or with a shell model.</source><translation>L'imperfection ne correspond pas au premier mode : elle a un contour rigide, alors que la barre devient d'abord instable par flexion de son âme, à {factor} fois ces charges. Vérifiez ce mode selon une règle de calcul, ou avec un modèle de coques.</translation></message>
<message><source>The kind of load</source><translation>Le type de charge</translation></message>
<message><source>The kind of mass</source><translation>Le type de masse</translation></message>
<message><source>The kinds of load cases are taken from their names: {kinds}.</source><translation>La nature des cas de charge est déduite de leur nom : {kinds}.</translation></message>
<message><source>The largest initial movement, in the shape of the lowest global buckling mode</source><translation>Le plus grand déplacement initial, selon la forme du premier mode d'instabilité globale</translation></message>
<message><source>The largest size, in N, mm or MPa</source><translation>La plus grande valeur absolue, en N, mm ou MPa</translation></message>
<message><source>The last label that it was given</source><translation>La dernière étiquette qui lui a été donnée</translation></message>
<message><source>The length along the member over which it bears, centred on its station; 0 is a point</source><translation>La longueur d'appui le long de la barre, centrée sur son abscisse ; 0 pour un point</translation></message>
<message><source>The length is taken as {length} ({taken}): it is {overall} overall and {clear} between the cuts. The start is {start} and the end {end}; both are analysed as square.</source><translation>La longueur retenue est {length} ({taken}) : elle est de {overall} hors tout et de {clear} entre les coupes. Le début est {start} et la fin {end} ; les deux sont analysés comme d'équerre.</translation></message>
<message><source>The library material last chosen</source><translation>Le dernier matériau choisi dans la bibliothèque</translation></message>
<message><source>The limit on the quantity's size</source><translation>La limite de la valeur absolue de la grandeur</translation></message>
<message><source>The lines close no outline, so the boundary of the hatch is read. Compare the profile with the drawing, or close the lines.</source><translation>Les lignes ne ferment aucun contour : c'est donc la limite de la hachure qui est lue. Comparez le profilé au dessin, ou fermez les lignes.</translation></message>
<message><source>The load case that it belongs to</source><translation>Le cas de charge auquel elle appartient</translation></message>
<message><source>The load case {case} ({loads}) is in no combination: give it a factor other than zero in one, or set it aside.</source><translation>Le cas de charge {case} ({loads}) n'est dans aucune combinaison : donnez-lui un coefficient non nul dans l'une d'elles, ou écartez-le.</translation></message>
<message><source>The load case {case} is set aside: it is in no combination, and checked only by name.</source><translation>Le cas de charge {case} est écarté : il n'est dans aucune combinaison, et n'est vérifié que s'il est nommé.</translation></message>
<message><source>The load case {case} is set aside: it is in no strength combination.</source><translation>Le cas de charge {case} est écarté : il n'est dans aucune combinaison de résistance.</translation></message>
<message><source>The load case {case} is set aside: it is in no {purpose} combination.</source><translation>Le cas de charge {case} est écarté : il n'est dans aucune combinaison de {purpose}.</translation></message>
<message><source>The load case. A new name makes a new one</source><translation>Le cas de charge. Un nouveau nom en crée un nouveau</translation></message>
<message><source>The load cases that act together</source><translation>Les cas de charge qui agissent ensemble</translation></message>
<message><source>The loading of an envelope that gives it</source><translation>Le chargement d'une enveloppe qui le donne</translation></message>
<message><source>The loading of an envelope that is taken</source><translation>Le chargement retenu dans une enveloppe</translation></message>
<message><source>The loading that gives each peak</source><translation>Le chargement qui donne chaque maximum</translation></message>
<message><source>The loading that gives it</source><translation>Le chargement qui le donne</translation></message>
<message><source>The loads</source><translation>Les charges</translation></message>
<message><source>The loads distort the outline: between z = {start} and {end}, this theory takes it as rigid. Distortion decays over about {decay}, against {bay} without a diaphragm, and may add stresses of roughly {share} of the peak: {remedy}.</source><translation>Les charges déforment le contour : entre z = {start} et {end}, cette théorie le suppose rigide. La distorsion s'amortit sur environ {decay}, pour {bay} sans diaphragme, et peut ajouter des contraintes d'environ {share} du maximum : {remedy}.</translation></message>
<message><source>The loads that are shown</source><translation>Les charges affichées</translation></message>
<message><source>The loads twist the member by {twist} at z = {z} at a factor of {level}: it deforms from the start, and does not buckle suddenly. Hold the twist there, or load it through its shear centre.</source><translation>Les charges font tourner la barre de {twist} à z = {z} pour un facteur de {level} : elle se déforme dès le début, sans instabilité soudaine. Bloquez-y la torsion, ou chargez-la par son centre de cisaillement.</translation></message>
<message><source>The loss of stiffness comes from a shell model of a short length of the walls, or for small openings from the theory of a hole in a wide plate. It holds for deflection, twist, second order, global buckling and vibration. Local and distortional values are those of the unpierced walls, and self-weight is that of the gross section.</source><translation>La perte de rigidité vient d'un modèle de coques d'un court tronçon des parois ou, pour les petites ouvertures, de la théorie d'un trou dans une plaque large. Elle vaut pour la flèche, la torsion, le second ordre, l'instabilité globale et les vibrations. Les valeurs locales et distorsionnelles sont celles des parois non percées, et le poids propre est celui de la section brute.</translation></message>
<message><source>The low end of the colours, in N, mm or MPa</source><translation>La borne basse des couleurs, en N, mm ou MPa</translation></message>
<message><source>The lowest of the three factors</source><translation>Le plus faible des trois facteurs</translation></message>
<message><source>The lowest station that it reaches</source><translation>La plus petite abscisse qu'elle atteint</translation></message>
<message><source>The manual lists each notice under its code.</source><translation>Le manuel répertorie chaque message sous son code.</translation></message>
<message><source>The mass</source><translation>La masse</translation></message>
<message><source>The mass per length</source><translation>La masse par unité de longueur</translation></message>
<message><source>The mass per length where it ends</source><translation>La masse par unité de longueur, à sa fin</translation></message>
<message><source>The material has no tensile strength, so Fu is taken as Fy. Give fu.</source><translation>Le matériau n'a pas de résistance à la traction : Fu est donc pris égal à Fy. Indiquez fu.</translation></message>
<message><source>The material has no tensile strength: the net section is checked with the least that such a steel may have, {stress}. Give fu, or a grade.</source><translation>Le matériau n'a pas de résistance à la traction : la section nette est vérifiée avec la plus faible que puisse avoir un tel acier, {stress}. Indiquez fu, ou une nuance.</translation></message>
<message><source>The material that the mass is for</source><translation>Le matériau pour lequel la masse est donnée</translation></message>
<message><source>The member has buckled</source><translation>La barre est instable</translation></message>
<message><source>The member has buckled: its critical load is {factor} times these loads, so it cannot carry them, whatever its stresses. Brace it, or reduce the loads.</source><translation>La barre est instable : sa charge critique vaut {factor} fois ces charges, et elle ne peut donc pas les porter, quelles que soient ses contraintes. Ajoutez des maintiens, ou réduisez les charges.</translation></message>
<message><source>The member is held sideways: M1 bends it in its plane, together with the moment of the restraint, and M2 is what is left across it.</source><translation>La barre est maintenue latéralement : M1 la fléchit dans son plan, avec le moment du maintien, et M2 est ce qui reste transversalement.</translation></message>
<message><source>The member is longer than its solid: it has the solid's openings up to z = {z}, and none beyond. Take the solid's length, or lengthen the solid.</source><translation>La barre est plus longue que son solide : elle a les ouvertures du solide jusqu'à z = {z}, et aucune au-delà. Prenez la longueur du solide, ou allongez-le.</translation></message>
<message><source>The member is only {ratio} times as long as its section is wide: beam theory is rough here. Check it with a shell or solid model.</source><translation>La longueur de la barre ne vaut que {ratio} fois la largeur de sa section : la théorie des poutres est grossière ici. Vérifiez-la avec un modèle de coques ou volumique.</translation></message>
<message><source>The member is shorter than its section is wide: its frequencies mean nothing. Check it with a shell or solid model.</source><translation>La barre est plus courte que la largeur de sa section : ses fréquences n'ont aucun sens. Vérifiez-la avec un modèle de coques ou volumique.</translation></message>
<message><source>The member is shorter than its section is wide: its global factors mean nothing. Check it with a shell or solid model.</source><translation>La barre est plus courte que la largeur de sa section : ses facteurs globaux n'ont aucun sens. Vérifiez-la avec un modèle de coques ou volumique.</translation></message>
<message><source>The member is shorter than its solid, which is {solid} long: it leaves out the openings beyond z = {z}. Take the solid's length, or shorten the solid.</source><translation>La barre est plus courte que son solide, long de {solid} : elle omet les ouvertures au-delà de z = {z}. Prenez la longueur du solide, ou raccourcissez-le.</translation></message>
<message><source>The member is straight and prismatic, and its material is isotropic and linearly elastic, with G = E/(2(1 + ν)). Displacements are small, nothing yields, and walls are fully effective. A first-order result warns where second order would add over 5%, and where the member has buckled. Where no support holds uz, the first one does.</source><translation>La barre est droite et prismatique, et son matériau est isotrope et élastique linéaire, avec G = E/(2(1 + ν)). Les déplacements sont petits, rien ne se plastifie, et les parois sont pleinement efficaces. Un résultat au premier ordre avertit lorsque le second ordre ajouterait plus de 5 %, et lorsque la barre est instable. Si aucun appui ne bloque uz, le premier le fait.</translation></message>
<message><source>The member is taken as perfectly straight: it buckles at {factor} times these loads, so an imperfection would grow by {growth} and add stress.</source><translation>La barre est supposée parfaitement droite : elle devient instable à {factor} fois ces charges, de sorte qu'une imperfection croîtrait de {growth} et ajouterait des contraintes.</translation></message>
<message><source>The member loses its stability before a section is used up.</source><translation>La barre perd sa stabilité avant que la résistance d'une section soit épuisée.</translation></message>
<message><source>The member that is designed</source><translation>La barre à justifier</translation></message>
<message><source>The member whose results are shown</source><translation>La barre dont les résultats sont affichés</translation></message>
<message><source>The member's loading or envelope that is drawn</source><translation>Le chargement ou l'enveloppe de la barre qui est dessiné</translation></message>
<message><source>The member's loads lower its lowest frequency: they are left out, and would take it from {given} to {lower}. Find the modes under the loads, if those act while it vibrates.</source><translation>Les charges de la barre abaissent sa fréquence fondamentale : elles sont négligées, et la feraient passer de {given} à {lower}. Calculez les modes sous charges, si celles-ci agissent pendant qu'elle vibre.</translation></message>
<message><source>The member's own imperfection plays no part in the verdict: the rule has its own.</source><translation>L'imperfection propre à la barre n'intervient pas dans le verdict : la règle a la sienne.</translation></message>
<message><source>The member's shown loads soften or stiffen it</source><translation>Les charges affichées de la barre l'assouplissent ou la raidissent</translation></message>
<message><source>The member, profile or curved beam</source><translation>La barre, le profilé ou la poutre courbe</translation></message>
<message><source>The member, under its shown loading</source><translation>La barre, sous son chargement affiché</translation></message>
<message><source>The member, with its masses</source><translation>La barre, avec ses masses</translation></message>
<message><source>The members are analysed one by one, not as a frame.</source><translation>Les barres sont analysées une à une, et non comme une ossature.</translation></message>
<message><source>The members are analysed one by one, not as a frame: their joints, and the forces that they pass to each other, are not considered.</source><translation>Les barres sont analysées une à une, et non comme une ossature : leurs assemblages et les efforts qu'elles se transmettent ne sont pas pris en compte.</translation></message>
<message><source>The mode of a stiffener or a small lip may be called local or distortional: its factor of {factor}, at a half-wavelength of {length}, counts as both.</source><translation>Le mode d'un raidisseur ou d'un petit bord tombé peut être dit local ou distorsionnel : son facteur de {factor}, à une demi-longueur d'onde de {length}, compte pour les deux.</translation></message>
<message><source>The mode that is drawn</source><translation>Le mode dessiné</translation></message>
<message><source>The modes are undamped, and have a rigid outline, as in Vlasov's theory: bending, torsion and warping are coupled. Added masses act at their points of the section, and add no stiffness. A load is a mass only where the input says so. Under loads, the stiffness is that of the buckling analysis.</source><translation>Les modes sont non amortis et ont un contour rigide, comme dans la théorie de Vlassov : flexion, torsion et gauchissement sont couplés. Les masses ajoutées agissent en leur point de la section, et n'ajoutent pas de rigidité. Une charge n'est une masse que si les données l'indiquent. Sous charges, la rigidité est celle de l'analyse d'instabilité.</translation></message>
<message><source>The modes leave out shear deformation, rotary inertia, the outline's distortion and the walls' own modes. These are estimated, the last two by finite strips between the diaphragms. Where that gives over 5% less than the first mode, the estimate is the lowest frequency. A check also takes the loads where they lower it by over 5%.</source><translation>Les modes négligent la déformation de cisaillement, l'inertie de rotation, la distorsion du contour et les modes propres des parois. Ces effets sont estimés, les deux derniers par bandes finies entre les diaphragmes. Si l'estimation est inférieure de plus de 5 % au premier mode, elle devient la fréquence fondamentale. Une vérification tient aussi compte des charges lorsqu'elles l'abaissent de plus de 5 %.</translation></message>
<message><source>The moment is beyond first yield: the stresses shown are elastic only. Show the plastic limit, or keep the moment below {moment}.</source><translation>Le moment dépasse le début de la plastification : les contraintes affichées sont purement élastiques. Affichez la limite plastique, ou gardez le moment sous {moment}.</translation></message>
<message><source>The moving cases never act together: no generated combination holds two of {cases}.</source><translation>Les cas mobiles n'agissent jamais ensemble : aucune combinaison générée n'en contient deux parmi {cases}.</translation></message>
<message><source>The names of the global modes</source><translation>Les noms des modes globaux</translation></message>
<message><source>The names of the modes</source><translation>Les noms des modes</translation></message>
<message><source>The new kind changes the load: it was {0}, and is {1}.</source><translation>Le nouveau type modifie la charge : elle valait {0}, et vaut {1}.</translation></message>
<message><source>The notes and warnings as data</source><translation>Les remarques et avertissements sous forme de données</translation></message>
<message><source>The object whose geometry is followed</source><translation>L'objet dont la géométrie est suivie</translation></message>
<message><source>The object whose results are shown</source><translation>L'objet dont les résultats sont affichés</translation></message>
<message><source>The objects whose solids are listed</source><translation>Les objets dont les solides sont listés</translation></message>
<message><source>The opening at which it is, if any</source><translation>L'ouverture où il se trouve, le cas échéant</translation></message>
<message><source>The openings' loss of stiffness is allowed for: on average up to {bending} in bending and {torsion} in uniform torsion, and their shear deformation.</source><translation>La perte de rigidité due aux ouvertures est prise en compte : en moyenne jusqu'à {bending} en flexion et {torsion} en torsion uniforme, ainsi que leur déformation de cisaillement.</translation></message>
<message><source>The openings' loss of stiffness is large and only estimated: the section has no plain walls, or the openings are too varied. Check deflection, twist and buckling with a solid model.</source><translation>La perte de rigidité due aux ouvertures est importante et seulement estimée : la section n'a pas de parois simples, ou les ouvertures sont trop variées. Vérifiez la flèche, la torsion et la stabilité avec un modèle volumique.</translation></message>
<message><source>The order that gave the results</source><translation>L'ordre qui a donné les résultats</translation></message>
<message><source>The outline deforms at a lower frequency: the modes take it as rigid. Use about {lowest} in place of {given}, or add diaphragms, above all under point masses.</source><translation>Le contour se déforme à une fréquence plus basse : les modes le supposent rigide. Retenez environ {lowest} au lieu de {given}, ou ajoutez des diaphragmes, surtout sous les masses ponctuelles.</translation></message>
<message><source>The outline deforms where it is held at one wall: with second order, that raises {change}, which these results leave out. Design for that value, as a check does, or else {remedy}.</source><translation>Le contour se déforme là où il est maintenu par une seule paroi : avec le second ordre, cela fait passer {change}, ce que ces résultats négligent. Dimensionnez pour cette valeur, comme le fait une vérification, ou bien {remedy}.</translation></message>
<message><source>The outline is rigid and the walls have no shear strain on their midline (Vlasov 1961). The torque is the uniform part G·J·φ′ plus the warping part −E·Cw·φ‴, and the bimoment is B = −E·Cw·φ″, so that E·Cw·φ⁗ − G·J·φ″ = mt. A bimoment decays over the length √(E·Cw/(G·J)). Bending follows Euler and Bernoulli. In a closed section, shear strain and distortion can make this theory badly wrong.</source><translation>Le contour est rigide et les parois n'ont pas de déformation de cisaillement sur leur ligne moyenne (Vlassov 1961). Le moment de torsion est la somme de la part uniforme G·J·φ′ et de la part de gauchissement −E·Cw·φ‴, et le bimoment vaut B = −E·Cw·φ″, de sorte que E·Cw·φ⁗ − G·J·φ″ = mt. Un bimoment s'amortit sur la longueur √(E·Cw/(G·J)). La flexion suit Euler et Bernoulli. Dans une section fermée, le cisaillement et la distorsion peuvent rendre cette théorie gravement fausse.</translation></message>
<message><source>The outline is rigid, and every section is free to warp: T = G·J·φ′. There is no bimoment and no warping stress, even at a support that holds warping. Bending follows Euler and Bernoulli. The theory suits solid sections and those that hardly warp; in an open section it overstates the twist and misses the warping stress.</source><translation>Le contour est rigide, et chaque section est libre de gauchir : T = G·J·φ′. Il n'y a ni bimoment ni contrainte de gauchissement, même à un appui qui bloque le gauchissement. La flexion suit Euler et Bernoulli. La théorie convient aux sections pleines et à celles qui gauchissent à peine ; dans une section ouverte, elle surestime la rotation et ignore la contrainte de gauchissement.</translation></message>
<message><source>The outline is rigid, but the walls deform in shear under the flows of Vx, Vy and the warping torque Tw. The warping is then a function ψ of its own, with B = −E·Cw·ψ′ and T = G·J·φ′ + Tw; φ′ − ψ is the shear strain, which Tw alone makes Tw/(G·Js). Bending follows Timoshenko, and shear couples it with torsion. This extends the theory of Stüssi (1952) to several cells and free flanges, and for a symmetric rectangle it is the rigid outline of Janssen and Veldpaus (1972).</source><translation>Le contour est rigide, mais les parois se déforment en cisaillement sous les flux de Vx, de Vy et du moment de torsion non uniforme Tw. Le gauchissement est alors une fonction ψ indépendante, avec B = −E·Cw·ψ′ et T = G·J·φ′ + Tw ; φ′ − ψ est la déformation de cisaillement, qui vaut Tw/(G·Js) sous Tw seul. La flexion suit Timoshenko, et le cisaillement la couple à la torsion. Cela étend la théorie de Stüssi (1952) à plusieurs cellules et aux semelles libres ; pour un rectangle symétrique, c'est le contour rigide de Janssen et Veldpaus (1972).</translation></message>
<message><source>The outline is taken as rigid at braces and short line supports: a wall may bend there, and let the rest buckle sooner. Put diaphragms there, or check it with a shell model.</source><translation>Le contour est supposé rigide aux maintiens et aux appuis linéiques courts : une paroi peut y fléchir, et laisser le reste devenir instable plus tôt. Placez-y des diaphragmes, ou vérifiez avec un modèle de coques.</translation></message>
<message><source>The outline is taken as rigid at braces and short line supports: a wall may bend there, and the lowest frequency may be too high. Put diaphragms there, or check it with a shell model.</source><translation>Le contour est supposé rigide aux maintiens et aux appuis linéiques courts : une paroi peut y fléchir, et la fréquence fondamentale peut être trop élevée. Placez-y des diaphragmes, ou vérifiez avec un modèle de coques.</translation></message>
<message><source>The outline is too intricate to be resolved everywhere: shear stresses may be {error} off in places. Leave out its smallest details.</source><translation>Le contour est trop complexe pour être résolu partout : les contraintes de cisaillement peuvent être fausses de {error} par endroits. Supprimez ses plus petits détails.</translation></message>
<message><source>The peak stress lies at the sharp inner corner near {at}: shear stress has no finite peak there, and the value shown is that at a distance of {radius}. Draw the fillet to get the true peak.</source><translation>La contrainte maximale se trouve dans l'angle rentrant vif près de {at} : la contrainte de cisaillement n'y a pas de maximum fini, et la valeur affichée est prise à une distance de {radius}. Dessinez le congé pour obtenir le vrai maximum.</translation></message>
<message><source>The plate model differs from the solid section: {differences}. Results that come from the plates may be as far off. Give the section by its centre lines, with thicknesses that bring it closer to the solid.</source><translation>Le modèle de plaques diffère de la section pleine : {differences}. Les résultats issus des plaques peuvent être faux d'autant. Définissez la section par ses lignes moyennes, avec des épaisseurs qui la rapprochent du solide.</translation></message>
<message><source>The plate model is approximate: {differences}. So are results that come from the plates.</source><translation>Le modèle de plaques est approché : {differences}. Les résultats issus des plaques le sont aussi.</translation></message>
<message><source>The plate model's constants are left out: {reason}.</source><translation>Les caractéristiques du modèle de plaques sont omises : {reason}.</translation></message>
<message><source>The plates misrepresent this section: their local and distortional values are only a guide.</source><translation>Les plaques représentent mal cette section : leurs valeurs locales et distorsionnelles ne sont qu'indicatives.</translation></message>
<message><source>The point of the section. With the shear centre, an axial force acts at the centroid</source><translation>Le point de la section. Avec le centre de cisaillement, une force axiale agit au centre de gravité</translation></message>
<message><source>The point of the signature curve</source><translation>Le point de la courbe de signature</translation></message>
<message><source>The present size is the lightest of its family that passes.</source><translation>La taille actuelle est la plus légère de sa famille qui convienne.</translation></message>
<message><source>The profile is read from {layers}.</source><translation>Le profilé est lu sur {layers}.</translation></message>
<message><source>The profile or member</source><translation>Le profilé ou la barre</translation></message>
<message><source>The profile, member or schedule</source><translation>Le profilé, la barre ou la nomenclature</translation></message>
<message><source>The radius is less than the depth: the closed forms are meant for flanges that lie well away from the centre of curvature. Use the curved beam's own elastic and limit moments.</source><translation>Le rayon est inférieur à la hauteur : les formules explicites supposent des semelles bien éloignées du centre de courbure. Utilisez les moments élastique et limite propres à la poutre courbe.</translation></message>
<message><source>The required forces are those of second order at λ times the loads, where the member is used up, divided by λ. The analysis takes α times those loads and 0.9·τb of the stiffness.</source><translation>Les sollicitations requises sont celles du second ordre à λ fois les charges, où la résistance de la barre est épuisée, divisées par λ. L'analyse prend α fois ces charges et 0,9·τb de la rigidité.</translation></message>
<message><source>The same at {count} more places.</source><translation>De même à {count} autres endroits.</translation></message>
<message><source>The schedule</source><translation>La nomenclature</translation></message>
<message><source>The second shear centre of a section with cells is that of the walls' shear strain alone (Stüssi 1952). The member twists about it at a built-in end, and about points nearer to the classical shear centre further along.</source><translation>Le second centre de cisaillement d'une section à cellules est celui de la seule déformation de cisaillement des parois (Stüssi 1952). La barre tourne autour de lui à un encastrement et, plus loin, autour de points plus proches du centre de cisaillement classique.</translation></message>
<message><source>The second shear centre, the diagrams over the walls, distortion, local buckling and curved beams use a plate model: the walls' midlines, without fillets. There is a warning if its area, J or Cw differs from the solid's by more than 5%.</source><translation>Le second centre de cisaillement, les diagrammes sur les parois, la distorsion, le voilement local et les poutres courbes utilisent un modèle de plaques : les lignes moyennes des parois, sans congés. Un avertissement est donné si son aire, J ou Cw diffère de plus de 5 % de la valeur du solide.</translation></message>
<message><source>The section has no distortional value: {reason}.</source><translation>La section n'a pas de valeur distorsionnelle : {reason}.</translation></message>
<message><source>The section has no walls: it buckles only as a whole.</source><translation>La section n'a pas de parois : son instabilité est uniquement globale.</translation></message>
<message><source>The section has so many walls that most are a single strip: their own bending and shear lag are rough. Simplify the section, or check those walls with a shell model.</source><translation>La section a tant de parois que la plupart ne forment qu'une bande : leur flexion propre et leur traînage de cisaillement sont grossiers. Simplifiez la section, ou vérifiez ces parois avec un modèle de coques.</translation></message>
<message><source>The section has too many walls to estimate its distortion: it is left out. Put diaphragms under point loads, or draw the section with fewer walls.</source><translation>La section a trop de parois pour estimer sa distorsion : celle-ci est négligée. Placez des diaphragmes sous les charges ponctuelles, ou dessinez la section avec moins de parois.</translation></message>
<message><source>The section has too many walls to find a distortional mode that is no minimum. Read the curve at the unbraced length, or draw the section with fewer walls.</source><translation>La section a trop de parois pour trouver un mode distorsionnel qui n'est pas un minimum. Lisez la courbe à la longueur entre maintiens, ou dessinez la section avec moins de parois.</translation></message>
<message><source>The section is a network of thin walls, each known by its midline and thickness. The area and the second moments sum the walls as rectangles, each with its own thickness term; overlaps at junctions are not taken off, and there are no fillets.</source><translation>La section est un réseau de parois minces, chacune définie par sa ligne moyenne et son épaisseur. L'aire et les moments quadratiques somment les parois comme des rectangles, chacun avec son terme d'épaisseur ; les recouvrements aux jonctions ne sont pas déduits, et il n'y a pas de congés.</translation></message>
<message><source>The section is nearly flat: the walls' own thickness gives {share} of the minor second moment, which midline theory leaves out of the shear centre and the shear flows. Analyse the outline instead.</source><translation>La section est presque plate : l'épaisseur des parois fournit {share} du moment quadratique d'axe faible, ce que la théorie de la ligne moyenne néglige pour le centre de cisaillement et les flux de cisaillement. Analysez plutôt le contour.</translation></message>
<message><source>The section is taken as held against twisting all along the arc: it is not symmetric about the plane of curvature. If nothing holds it, it is weaker and more flexible: solve it with the twist free.</source><translation>La section est supposée bloquée en torsion sur tout l'arc : elle n'est pas symétrique par rapport au plan de courbure. Si rien ne la maintient, elle est moins résistante et plus souple : résolvez-la avec la torsion libre.</translation></message>
<message><source>The section is the effective one under these forces together.</source><translation>La section est la section efficace sous ces sollicitations combinées.</translation></message>
<message><source>The section lies in the x-y plane of its sketch, and the member runs along z; the axes are right-handed. Points are given in the sketch's coordinates. Second moments are about the centroid: Ixx = ∫y² dA, Iyy = ∫x² dA and Ixy = ∫x·y dA. The warping function ω is taken about the shear centre, with ∫ω dA = 0 and uz = −ω·φ′.</source><translation>La section est dans le plan x-y de son esquisse, et la barre s'étend selon z ; le repère est direct. Les points sont donnés dans les coordonnées de l'esquisse. Les moments quadratiques sont pris au centre de gravité : Ixx = ∫y² dA, Iyy = ∫x² dA et Ixy = ∫x·y dA. La fonction de gauchissement ω a pour pôle le centre de cisaillement, avec ∫ω dA = 0 et uz = −ω·φ′.</translation></message>
<message><source>The section lies outside the limits of Table B4.1-1: it passes that of {symbols}, so the stricter factors of a rational analysis are the default.</source><translation>La section est hors des limites du tableau B4.1-1 : elle dépasse celle de {symbols}, de sorte que les coefficients plus sévères d'une analyse rationnelle s'appliquent par défaut.</translation></message>
<message><source>The section's mark, by the profile's name</source><translation>Le repère de la section, par nom de profilé</translation></message>
<message><source>The share of those loads that counts as mass</source><translation>La fraction de ces charges qui compte comme masse</translation></message>
<message><source>The shear centre by thin-wall theory</source><translation>Le centre de cisaillement selon la théorie des parois minces</translation></message>
<message><source>The shear centre of shear strain alone</source><translation>Le centre de cisaillement de la seule déformation de cisaillement</translation></message>
<message><source>The shear centre, in global coordinates</source><translation>Le centre de cisaillement, en coordonnées globales</translation></message>
<message><source>The shear centre, the shear flows and Cw = ∫ω²·t ds are those of midline theory (Vlasov 1961). In closed cells the flows are made compatible, so that ∮q/t ds of each cell agrees with its twist. J is the cells' part by Bredt's theory, plus Σb·t³/3.</source><translation>Le centre de cisaillement, les flux de cisaillement et Cw = ∫ω²·t ds sont ceux de la théorie de la ligne moyenne (Vlassov 1961). Dans les cellules fermées, les flux sont rendus compatibles, de sorte que ∮q/t ds de chaque cellule s'accorde avec sa rotation. J est la part des cellules selon la théorie de Bredt, plus Σb·t³/3.</translation></message>
<message><source>The shear stress of uniform torsion reaches its limit first.</source><translation>La contrainte de cisaillement de torsion uniforme atteint sa limite en premier.</translation></message>
<message><source>The shear-deformable theory</source><translation>La théorie avec cisaillement</translation></message>
<message><source>The signature curve has no local minimum, as for an angle, whose legs buckle by twisting. It is read at a half-wavelength of {length}.</source><translation>La courbe de signature n'a pas de minimum local, comme pour une cornière, dont les ailes voilent par torsion. Elle est lue à une demi-longueur d'onde de {length}.</translation></message>
<message><source>The signature curve has no local minimum: the buckling of the walls merges with a longer mode. The curve gives its factor at the unbraced length.</source><translation>La courbe de signature n'a pas de minimum local : le voilement des parois se confond avec un mode plus long. La courbe donne son facteur à la longueur entre maintiens.</translation></message>
<message><source>The signature curve has no {kind} minimum: the value is read at the half-wavelength at which that mode alone is critical, {length}.</source><translation>La courbe de signature n'a pas de minimum {kind} : la valeur est lue à la demi-longueur d'onde pour laquelle ce mode seul est critique, {length}.</translation></message>
<message><source>The size that was drawn</source><translation>La taille dessinée</translation></message>
<message><source>The sketch, faces, edges or solid</source><translation>L'esquisse, les faces, les arêtes ou le solide</translation></message>
<message><source>The slender web has no stiffener at {support}: EN 1993-1-5 gives its shear resistance only with one, so the lower one of EN 1993-1-3 is used. Add a stiffener, or check the web's bearing there.</source><translation>L'âme élancée n'a pas de raidisseur ({support}) : l'EN 1993-1-5 ne donne sa résistance au cisaillement qu'avec un raidisseur, et celle, plus faible, de l'EN 1993-1-3 est donc utilisée. Ajoutez un raidisseur, ou vérifiez-y l'âme sous charge transversale.</translation></message>
<message><source>The slender web is taken as stiffened at every support and diaphragm: provide stiffeners or cleats there, which are not checked.</source><translation>L'âme élancée est supposée raidie à chaque appui et diaphragme : prévoyez-y des raidisseurs ou des échantignoles, qui ne sont pas vérifiés.</translation></message>
<message><source>The solid is of {name}, but the results are for another material. Take the material from the solid, or correct one of the two.</source><translation>Le solide est en {name}, mais les résultats valent pour un autre matériau. Prenez le matériau du solide, ou corrigez l'un des deux.</translation></message>
<message><source>The solid was replaced: these results are for {label} as it was before {successors} changed it. To analyse what is built, press Profile on that, or on its frame, and use the profile that it then has.</source><translation>Le solide a été remplacé : ces résultats valent pour {label} tel qu'il était avant sa modification par {successors}. Pour analyser ce qui est construit, cliquez sur Profilé avec ce solide ou son ossature, et utilisez le profilé obtenu.</translation></message>
<message><source>The solids that are no members, and why</source><translation>Les solides qui ne sont pas des barres, et pourquoi</translation></message>
<message><source>The solids whose material it takes</source><translation>Les solides dont elle prend le matériau</translation></message>
<message><source>The source is a solid of revolution</source><translation>La source est un solide de révolution</translation></message>
<message><source>The span that it covers, or whose middle it takes</source><translation>La travée couverte, ou dont le milieu est pris</translation></message>
<message><source>The status, warnings and notes as data</source><translation>L'état, les avertissements et les remarques sous forme de données</translation></message>
<message><source>The supports</source><translation>Les appuis</translation></message>
<message><source>The theories that could solve the member</source><translation>Les théories qui ont pu résoudre la barre</translation></message>
<message><source>The theories use unlike models: the rigid ones use the solid section, with its peaks of shear at inner corners. The distortional theory uses the plate model, which has none.</source><translation>Les théories utilisent des modèles différents : celles à contour rigide utilisent la section pleine, avec ses pics de cisaillement aux angles rentrants. La théorie distorsionnelle utilise le modèle de plaques, qui n'en a pas.</translation></message>
<message><source>The theory that gave the results</source><translation>La théorie qui a donné les résultats</translation></message>
<message><source>The twist feeds on itself: finite rotations add {added} to the second-order stress, and the walls' bending, which is left out, adds more. Hold the twist more stiffly, or check it with a shell model.</source><translation>La torsion s'amplifie d'elle-même : les rotations finies ajoutent {added} à la contrainte du second ordre, et la flexion des parois, qui est négligée, en ajoute encore. Bloquez la torsion plus rigidement, ou vérifiez avec un modèle de coques.</translation></message>
<message><source>The twist is held without a diaphragm at {support}: the walls' bending under its reaction is left out of the frequencies. A twist spring can stand for it.</source><translation>La torsion est bloquée sans diaphragme ({support}) : la flexion des parois sous sa réaction est négligée dans les fréquences. Un ressort de torsion peut la représenter.</translation></message>
<message><source>The twist reaches {twist} at z = {z}: the theory holds for small rotations only. Hold the twist at more stations, or reduce the torque.</source><translation>La rotation de torsion atteint {twist} à z = {z} : la théorie ne vaut que pour de petites rotations. Bloquez la torsion en davantage de points, ou réduisez le couple.</translation></message>
<message><source>The twist runs away: with finite rotations the member finds no equilibrium under these loads, though they are below its critical load. Hold its twist more stiffly, or reduce the loads.</source><translation>La torsion diverge : avec des rotations finies, la barre ne trouve pas d'équilibre sous ces charges, bien qu'elles soient inférieures à sa charge critique. Bloquez sa torsion plus rigidement, ou réduisez les charges.</translation></message>
<message><source>The type of the stress field: A, B or C</source><translation>Le type du champ de contraintes : A, B ou C</translation></message>
<message><source>The units that it was drawn in</source><translation>Les unités dans lesquelles il a été dessiné</translation></message>
<message><source>The utilisation is 1 over the factor on all forces that reaches the limit.</source><translation>Le taux de travail est l'inverse du facteur sur toutes les sollicitations qui atteint la limite.</translation></message>
<message><source>The value of the largest size, in N, mm or MPa</source><translation>La valeur la plus grande en valeur absolue, en N, mm ou MPa</translation></message>
<message><source>The value of the largest size, in N, mm or radians</source><translation>La valeur la plus grande en valeur absolue, en N, mm ou radians</translation></message>
<message><source>The verdict does not cover {names}: it is kept to the loadings that it names.</source><translation>Le verdict ne couvre pas {names} : il se limite aux chargements qu'il nomme.</translation></message>
<message><source>The verdict does not cover: {0}.</source><translation>Le verdict ne couvre pas : {0}.</translation></message>
<message><source>The view that is marked</source><translation>La vue annotée</translation></message>
<message><source>The view, to recompute after</source><translation>La vue, après laquelle recalculer</translation></message>
<message><source>The von Mises stress reaches {ratio} times the yield stress at z = {z}: the results are elastic only. Reduce the loads, or choose a stronger section.</source><translation>La contrainte de von Mises atteint {ratio} fois la limite d'élasticité à z = {z} : les résultats sont purement élastiques. Réduisez les charges, ou choisissez une section plus résistante.</translation></message>
<message><source>The wall at {at} would buckle in shear alone at a factor of about {factor}, but yield comes first.</source><translation>La paroi en {at} voilerait sous le seul cisaillement à un facteur d'environ {factor}, mais la plastification survient avant.</translation></message>
<message><source>The wall gives way under the force at z = {z}, {at}: {bearing}, it adds roughly {deflection} to the deflection and {stress} to the stress there. Add a diaphragm there, or bring the force in over the webs.</source><translation>La paroi fléchit sous la force à z = {z}, {at} : {bearing}, cela ajoute environ {deflection} à la flèche et {stress} à la contrainte à cet endroit. Ajoutez-y un diaphragme, ou introduisez la force au droit des âmes.</translation></message>
<message><source>The wall may yield at the diaphragm or built-in section at z = {z}: the strips give a local {stress} there, and the peak leaves that out. Bring the loads in over the webs, or check that detail separately.</source><translation>La paroi peut se plastifier au diaphragme ou à la section encastrée à z = {z} : les bandes y donnent localement {stress}, ce que le maximum exclut. Introduisez les charges au droit des âmes, ou vérifiez ce détail séparément.</translation></message>
<message><source>The wall may yield under the force at z = {z}, {at}: it acts on a point of a wall, where the strips give {stress}, and the peak leaves that out. Give the load a bearing at least three wall thicknesses long, or add a diaphragm there.</source><translation>La paroi peut se plastifier sous la force à z = {z}, {at} : celle-ci agit en un point d'une paroi, où les bandes donnent {stress}, ce que le maximum exclut. Donnez à la charge une longueur d'appui d'au moins trois épaisseurs de paroi, ou ajoutez-y un diaphragme.</translation></message>
<message><source>The walls are divided into strips, in plane stress and Kirchhoff's plate bending, and the length into elements of degree five. So the outline deforms, and shear lag and the walls' transverse bending are included. The warping stress is all of the membrane stress that is not plane; the distortional stress is the part that a rigid outline would not have.</source><translation>Les parois sont divisées en bandes, en contraintes planes et en flexion de plaque de Kirchhoff, et la longueur en éléments de degré cinq. Le contour se déforme donc, et le traînage de cisaillement et la flexion transversale des parois sont inclus. La contrainte de gauchissement est toute la part non plane de la contrainte de membrane ; la contrainte de distorsion est la part qu'un contour rigide n'aurait pas.</translation></message>
<message><source>The walls are too thick for plate theory at half-wavelengths below {length}: read the curve at longer ones.</source><translation>Les parois sont trop épaisses pour la théorie des plaques aux demi-longueurs d'onde inférieures à {length} : lisez la courbe au-delà.</translation></message>
<message><source>The walls buckle at {factor} times these loads: the frequencies may be too high. Thicken the walls, or lower the loads.</source><translation>Les parois voilent à {factor} fois ces charges : les fréquences peuvent être trop élevées. Épaississez les parois, ou réduisez les charges.</translation></message>
<message><source>The walls have modes of their own from about {frequency}: those are not listed.</source><translation>Les parois ont leurs propres modes à partir d'environ {frequency} : ils ne sont pas listés.</translation></message>
<message><source>The walls may buckle first, at a factor of about {factor}: that is not counted, since the plates misrepresent this section. Give it by its centre lines, or check it with a solid model.</source><translation>Les parois peuvent voiler en premier, à un facteur d'environ {factor} : cela n'est pas compté, car les plaques représentent mal cette section. Définissez-la par ses lignes moyennes, ou vérifiez-la avec un modèle volumique.</translation></message>
<message><source>The walls' own vibration is not checked: {reason}. Check the walls separately.</source><translation>La vibration propre des parois n'est pas vérifiée : {reason}. Vérifiez les parois séparément.</translation></message>
<message><source>The warnings in one text, for a cell</source><translation>Les avertissements en un seul texte, pour une cellule</translation></message>
<message><source>The weakest cut of {0} is not square, and regains s²·t/(4·p) per step: {1}.</source><translation>La coupe la plus faible de {0} n'est pas droite, et regagne s²·t/(4·p) par intervalle en quinconce : {1}.</translation></message>
<message><source>The web is slender enough to buckle before yielding. These moments leave that out: thicken the web, or check local buckling separately.</source><translation>L'âme est assez élancée pour voiler avant de se plastifier. Ces moments n'en tiennent pas compte : épaississez l'âme, ou vérifiez le voilement local séparément.</translation></message>
<message><source>The web is too light to balance the flanges' full forces: the neutral axis lies at its edge, and the lower bound takes less from one flange.</source><translation>L'âme est trop faible pour équilibrer les pleins efforts des semelles : l'axe neutre est à son bord, et la borne inférieure sollicite moins l'une des semelles.</translation></message>
<message><source>The web yields under the flanges' pressure: they would put a radial stress of {share} times fy in it, which the theory assumes to be below yield. Use only the lower bound, which takes the flange forces that the web can bear, or thicken the web.</source><translation>L'âme se plastifie sous la pression des semelles : elles y créeraient une contrainte radiale de {share} fois fy, que la théorie suppose inférieure à la limite d'élasticité. N'utilisez que la borne inférieure, qui retient les efforts de semelle que l'âme peut supporter, ou épaississez l'âme.</translation></message>
<message><source>The whole member buckles with a deforming outline, most at z = {z}: take the critical moment or force from this factor, not from the global one.</source><translation>Toute la barre devient instable avec un contour déformable, surtout à z = {z} : tirez le moment ou l'effort critique de ce facteur, et non du facteur global.</translation></message>
<message><source>The whole member is also solved with an outline that deforms, under its real normal, shear and transverse stresses and with its supports at their real points. That finds a flange that buckles by bending the web, which counts as distortional, and a web that buckles in shear or under a load, which counts as local. Web crippling by yield is not included.</source><translation>La barre entière est aussi résolue avec un contour déformable, sous ses contraintes normales, de cisaillement et transversales réelles, et avec ses appuis en leurs points réels. Cela révèle une semelle qui flambe en fléchissant l'âme, comptée comme mode distorsionnel, et une âme qui voile en cisaillement ou sous une charge, comptée comme mode local. L'écrasement plastique de l'âme n'est pas inclus.</translation></message>
<message><source>The worst buckling curves are taken: the shape does not tell whether it is rolled, hot-finished, welded or cold-formed. Its fabrication can be set.</source><translation>Les courbes de flambement les plus défavorables sont retenues : la forme n'indique pas si le profilé est laminé, fini à chaud, soudé ou formé à froid. Sa fabrication peut être précisée.</translation></message>
<message><source>The yield stress is too high: {grade} has {own} in this section's thickest wall, not {given}. Make the steel for this section.</source><translation>La limite d'élasticité est trop élevée : {grade} a {own} dans la paroi la plus épaisse de cette section, et non {given}. Définissez l'acier pour cette section.</translation></message>
<message><source>The {kind} buckling stress is {ratio} times the yield stress: the result is elastic only.</source><translation>La contrainte critique du mode {kind} vaut {ratio} fois la limite d'élasticité : le résultat est purement élastique.</translation></message>
<message><source>The {kind} factor is on the safe side: it takes the stresses at z = {z} to act all along, with no help from braces or diaphragms.</source><translation>Le facteur {kind} place du côté de la sécurité : il suppose que les contraintes à z = {z} agissent sur toute la longueur, sans l'aide de maintiens ni de diaphragmes.</translation></message>
<message><source>The {kind} half-wavelength of {length} is longer than the member: that factor is too low, and the curve gives a closer one at the member's length.</source><translation>La demi-longueur d'onde de {length} du mode {kind} dépasse la longueur de la barre : ce facteur est trop faible, et la courbe en donne un plus juste à la longueur de la barre.</translation></message>
<message><source>Theories</source><translation>Théories</translation></message>
<message><source>Theory</source><translation>Théorie</translation></message>
<message><source>Theory and assumptions</source><translation>Théorie et hypothèses</translation></message>
<message><source>Theory used</source><translation>Théorie utilisée</translation></message>
<message><source>There are warnings below the plots.</source><translation>Des avertissements figurent sous les graphiques.</translation></message>
<message><source>There is a gap of {gap} between {first} and {second} at {at}, so they are not joined. Close it unless it is a slit.</source><translation>Il y a un écart de {gap} entre {first} et {second} en {at} : il n'y a donc pas de jonction. Fermez-le, sauf s'il s'agit d'une fente.</translation></message>
<message><source>There is no mode with a rigid outline: the member buckles by deforming its section, at a factor of {factor}.</source><translation>Il n'y a pas de mode à contour rigide : la barre devient instable en déformant sa section, à un facteur de {factor}.</translation></message>
<message><source>There is no mode {number} to show.</source><translation>Il n'y a pas de mode {number} à afficher.</translation></message>
<message><source>There is no result: {reason}.</source><translation>Il n'y a pas de résultat : {reason}.</translation></message>
<message><source>There is no {kind} mode to show.</source><translation>Il n'y a pas de mode {kind} à afficher.</translation></message>
<message><source>These forces compress no wall, so they cannot buckle the section.</source><translation>Ces sollicitations ne compriment aucune paroi : elles ne peuvent donc pas faire voiler la section.</translation></message>
<message><source>These loads cannot buckle the member as a whole, but its walls buckle at a factor of {factor}.</source><translation>Ces charges ne peuvent pas causer l'instabilité globale de la barre, mais ses parois voilent à un facteur de {factor}.</translation></message>
<message><source>These loads cannot buckle the member as a whole.</source><translation>Ces charges ne peuvent pas causer l'instabilité globale de la barre.</translation></message>
<message><source>Thickness</source><translation>Épaisseur</translation></message>
<message><source>Thickness of all walls without their own</source><translation>Épaisseur de toutes les parois qui n'ont pas la leur</translation></message>
<message><source>Thickness of the plate</source><translation>Épaisseur de la plaque</translation></message>
<message><source>Thickness of the walls that were picked for it</source><translation>Épaisseur des parois choisies pour elle</translation></message>
<message><source>Thickness {0}</source><translation>Épaisseur {0}</translation></message>
<message><source>Thin-walled beams: shear centre, torsion, stresses and buckling</source><translation>Poutres à parois minces : centre de cisaillement, torsion, contraintes et instabilités</translation></message>
<message><source>ThinWall</source><translation>ThinWall</translation></message>
<message><source>ThinWall loadings</source><translation>Chargements ThinWall</translation></message>
<message><source>ThinWall model</source><translation>Modèle ThinWall</translation></message>
<message><source>ThinWall needs {packages}. {advice}:
{command}
Install in ThinWall's README has the ways for pip, Debian, the Addon Manager, Flatpak and Snap.</source><translation>ThinWall a besoin de {packages}. {advice} :
{command}
La section Install du README de ThinWall donne la marche à suivre pour pip, Debian, le gestionnaire des extensions, Flatpak et Snap.</translation></message>
<message><source>ThinWall output</source><translation>Documents ThinWall</translation></message>
<message><source>ThinWall results</source><translation>Résultats ThinWall</translation></message>
<message><source>This is under {loading}: it governs in the envelope that the member shows.</source><translation>Ceci vaut sous {loading} : ce chargement est déterminant dans l'enveloppe que la barre affiche.</translation></message>
<message><source>This mode cannot occur, or only far above the yield stress.</source><translation>Ce mode ne peut pas se produire, ou seulement bien au-delà de la limite d'élasticité.</translation></message>
<message><source>This report</source><translation>Cette note</translation></message>
<message><source>Those of the members</source><translation>Ceux des barres</translation></message>
<message><source>Those to cover; empty is all strength combinations</source><translation>Ceux à couvrir ; vide pour toutes les combinaisons de résistance</translation></message>
<message><source>Through</source><translation>Via</translation></message>
<message><source>Title</source><translation>Titre</translation></message>
<message><source>To</source><translation>Jusqu'à</translation></message>
<message><source>To end</source><translation>Jusqu'à la fin</translation></message>
<message><source>To read it as drawn, choose its layer: {layer}</source><translation>Pour le lire tel que dessiné, choisissez son calque : {layer}</translation></message>
<message><source>To the far end</source><translation>Jusqu'à l'autre bout</translation></message>
<message><source>To x</source><translation>À x</translation></message>
<message><source>Toe radius</source><translation>Rayon d'arrondi</translation></message>
<message><source>Top of web</source><translation>Haut de l'âme</translation></message>
<message><source>Top thickness</source><translation>Épaisseur supérieure</translation></message>
<message><source>Top width</source><translation>Largeur supérieure</translation></message>
<message><source>Torque</source><translation>Moment de torsion</translation></message>
<message><source>Torque about the member's axis, right-handed</source><translation>Couple autour de l'axe de la barre, sens direct</translation></message>
<message><source>Torque at the end</source><translation>Couple à la fin</translation></message>
<message><source>Torque per length where it ends</source><translation>Couple par unité de longueur, à sa fin</translation></message>
<message><source>Torque per length, right-handed</source><translation>Couple par unité de longueur, sens direct</translation></message>
<message><source>Torsion</source><translation>Torsion</translation></message>
<message><source>Torsion axis</source><translation>Axe de torsion</translation></message>
<message><source>Torsion constant</source><translation>Inertie de torsion</translation></message>
<message><source>Torsional buckling</source><translation>Flambement par torsion</translation></message>
<message><source>Torsional-flexural buckling</source><translation>Flambement par flexion-torsion</translation></message>
<message><source>Total mass</source><translation>Masse totale</translation></message>
<message><source>Track</source><translation>Rail</translation></message>
<message><source>Transverse bending moment</source><translation>Moment de flexion transversale</translation></message>
<message><source>Transverse stress</source><translation>Contrainte transversale</translation></message>
<message><source>Travel end</source><translation>Fin du parcours</translation></message>
<message><source>Travel limited</source><translation>Parcours limité</translation></message>
<message><source>Travel start</source><translation>Début du parcours</translation></message>
<message><source>Turns the midlines of an outline into a sketch that can be edited.</source><translation>Transforme les lignes moyennes d'un contour en une esquisse modifiable.</translation></message>
<message><source>Twist</source><translation>Rotation de torsion</translation></message>
<message><source>Twist held</source><translation>Torsion bloquée</translation></message>
<message><source>Twists</source><translation>Rotations de torsion</translation></message>
<message><source>Two equal spans</source><translation>Deux travées égales</translation></message>
<message><source>Type a case…</source><translation>Saisir un cas…</translation></message>
<message><source>Type a kind…</source><translation>Saisir un type…</translation></message>
<message><source>Type a name…</source><translation>Saisir un nom…</translation></message>
<message><source>Type a row, such as Dead, Tab, Tab, 5, Enter, or paste rows.</source><translation>Saisissez une ligne, par exemple Permanent, Tab, Tab, 5, Entrée, ou collez des lignes.</translation></message>
<message><source>Type of stress field</source><translation>Type de champ de contraintes</translation></message>
<message><source>U1 is the utilisation in first order, and λcr the critical factor.</source><translation>U1 est le taux de travail au premier ordre, et λcr le facteur critique.</translation></message>
<message><source>Under</source><translation>Sous</translation></message>
<message><source>Under loads</source><translation>Sous charges</translation></message>
<message><source>Under {0}</source><translation>Sous {0}</translation></message>
<message><source>Unequal Z</source><translation>Z à ailes inégales</translation></message>
<message><source>Uniform torque</source><translation>Moment de torsion uniforme</translation></message>
<message><source>Unit</source><translation>Unité</translation></message>
<message><source>Units</source><translation>Unités</translation></message>
<message><source>Units: {unit}.</source><translation>Unités : {unit}.</translation></message>
<message><source>Up to 1 passes</source><translation>Admis jusqu'à 1</translation></message>
<message><source>Uplift Fy</source><translation>Soulèvement Fy</translation></message>
<message><source>Use</source><translation>Taux</translation></message>
<message><source>Use "distortional"</source><translation>Utiliser « distorsionnel »</translation></message>
<message><source>Use "shear-deformable"</source><translation>Utiliser « avec cisaillement »</translation></message>
<message><source>Use second order</source><translation>Passer au second ordre</translation></message>
<message><source>Utilisation</source><translation>Taux de travail</translation></message>
<message><source>Utilisation along the member</source><translation>Taux de travail le long de la barre</translation></message>
<message><source>Utilisation under each loading</source><translation>Taux de travail sous chaque chargement</translation></message>
<message><source>V is the force in the wall at {at}, from shear and torque. Diaphragms and folds in a web do not count as stiffeners: hp is the whole web's width.</source><translation>V est l'effort dans la paroi en {at}, dû à l'effort tranchant et à la torsion. Les diaphragmes et les plis d'une âme ne comptent pas comme raidisseurs : hp est la largeur de toute l'âme.</translation></message>
<message><source>VEd is the force in the wall, with that of a torque. The flanges add nothing.</source><translation>VEd est l'effort dans la paroi, y compris celui de la torsion. Les semelles n'apportent rien.</translation></message>
<message><source>Value</source><translation>Valeur</translation></message>
<message><source>Values exceed the set range</source><translation>Des valeurs sortent de la plage définie</translation></message>
<message><source>Vary linearly from start to end</source><translation>Varier linéairement du début à la fin</translation></message>
<message><source>Varying</source><translation>Variable</translation></message>
<message><source>Verdict</source><translation>Verdict</translation></message>
<message><source>Vertex</source><translation>Sommet</translation></message>
<message><source>Vibration</source><translation>Vibrations</translation></message>
<message><source>Vibration mode</source><translation>Mode propre</translation></message>
<message><source>Vierendeel</source><translation>Vierendeel</translation></message>
<message><source>View</source><translation>Vue</translation></message>
<message><source>Vlasov</source><translation>Vlassov</translation></message>
<message><source>Vlasov's theory</source><translation>Théorie de Vlassov</translation></message>
<message><source>Vlasov's theory leaves out the shear strain of the walls: in a closed section this overstates the warping stresses. Use "shear-deformable".</source><translation>La théorie de Vlassov néglige la déformation de cisaillement des parois : dans une section fermée, cela surestime les contraintes de gauchissement. Utilisez la théorie avec cisaillement ("shear-deformable").</translation></message>
<message><source>Von mises stresses</source><translation>Contraintes de von Mises</translation></message>
<message><source>Wall</source><translation>Paroi</translation></message>
<message><source>Wall groups</source><translation>Groupes de parois</translation></message>
<message><source>Wall places</source><translation>Emplacements des parois</translation></message>
<message><source>Walls buckle</source><translation>Voilement des parois</translation></message>
<message><source>Walls with a thickness of their own were replaced, so {walls} now has the common thickness. Pick it and give it a thickness to settle that.</source><translation>Des parois ayant leur propre épaisseur ont été remplacées : {walls} a donc maintenant l'épaisseur commune. Choisissez cette paroi et donnez-lui une épaisseur pour trancher.</translation></message>
<message><source>Walls with their own thickness</source><translation>Parois ayant leur propre épaisseur</translation></message>
<message><source>Warning</source><translation>Avertissement</translation></message>
<message><source>Warning text</source><translation>Texte des avertissements</translation></message>
<message><source>Warnings</source><translation>Avertissements</translation></message>
<message><source>Warnings and notes</source><translation>Avertissements et remarques</translation></message>
<message><source>Warnings below</source><translation>Avertissements ci-dessous</translation></message>
<message><source>Warnings, as given in the summary</source><translation>Avertissements, tels que donnés dans la synthèse</translation></message>
<message><source>Warping</source><translation>Gauchissement</translation></message>
<message><source>Warping constant</source><translation>Inertie de gauchissement</translation></message>
<message><source>Warping dies away within {decay}: that is much less than the section's size, so Vlasov's stresses at restraints and torques are unreliable. Use "shear-deformable".</source><translation>Le gauchissement s'amortit sur {decay} : c'est bien moins que la taille de la section, et les contraintes de Vlassov aux blocages et sous les couples ne sont donc pas fiables. Utilisez la théorie avec cisaillement ("shear-deformable").</translation></message>
<message><source>Warping function ω</source><translation>Fonction de gauchissement ω</translation></message>
<message><source>Warping normal stress</source><translation>Contrainte normale de gauchissement</translation></message>
<message><source>Warping stresses</source><translation>Contraintes de gauchissement</translation></message>
<message><source>Warping torque</source><translation>Moment de torsion non uniforme</translation></message>
<message><source>Web thickness</source><translation>Épaisseur d'âme</translation></message>
<message><source>What counts as 1, in N, mm or MPa; 0 is the yield stress, over √3 for shear</source><translation>Ce qui vaut 1, en N, mm ou MPa ; 0 pour la limite d'élasticité, divisée par √3 en cisaillement</translation></message>
<message><source>What is added to the member is left out: {additions}.</source><translation>Ce qui est ajouté à la barre est négligé : {additions}.</translation></message>
<message><source>What is added to the member, and is left out</source><translation>Ce qui est ajouté à la barre, et négligé</translation></message>
<message><source>What is checked, by its size</source><translation>Ce qui est vérifié, en valeur absolue</translation></message>
<message><source>What is drawn</source><translation>Ce qui est dessiné</translation></message>
<message><source>What is plotted</source><translation>Ce qui est tracé</translation></message>
<message><source>What is plotted over the walls</source><translation>Ce qui est tracé sur les parois</translation></message>
<message><source>What is shown</source><translation>Ce qui est affiché</translation></message>
<message><source>What is worth knowing, but asks for no action</source><translation>Ce qu'il est bon de savoir, mais qui ne demande aucune action</translation></message>
<message><source>What it carries when it vibrates</source><translation>Ce qu'elle porte lorsqu'elle vibre</translation></message>
<message><source>What it was generated from</source><translation>Ce à partir de quoi elle a été générée</translation></message>
<message><source>What its case is, for generated combinations</source><translation>La nature de son cas, pour les combinaisons générées</translation></message>
<message><source>What its spans know it by</source><translation>Ce par quoi ses travées le reconnaissent</translation></message>
<message><source>What places it along the member. Typing a station ends any other</source><translation>Ce qui fixe sa position le long de la barre. Saisir une abscisse annule tout autre choix</translation></message>
<message><source>What that was when last seen</source><translation>Son état lorsqu'il a été vu pour la dernière fois</translation></message>
<message><source>What the case is, for generated combinations</source><translation>La nature du cas, pour les combinaisons générées</translation></message>
<message><source>What the solid is called</source><translation>Le nom du solide</translation></message>
<message><source>What the solid is known by</source><translation>Ce par quoi le solide est reconnu</translation></message>
<message><source>What the verdict does not cover</source><translation>Ce que le verdict ne couvre pas</translation></message>
<message><source>What was in doubt when the file was read</source><translation>Ce qui était incertain à la lecture du fichier</translation></message>
<message><source>Whatever the member's own order, a check of a stress, force or movement takes second order where that adds over 5%, and one of a deflection includes shear deformation. It fails on a member that has buckled, with a utilisation of at least the loads over the critical load.</source><translation>Quel que soit l'ordre de la barre, la vérification d'une contrainte, d'une sollicitation ou d'un déplacement passe au second ordre lorsque celui-ci ajoute plus de 5 %, et celle d'une flèche inclut la déformation de cisaillement. Elle échoue sur une barre instable, avec un taux de travail au moins égal aux charges divisées par la charge critique.</translation></message>
<message><source>Where it ends along the member</source><translation>Sa fin le long de la barre</translation></message>
<message><source>Where it is</source><translation>Sa position</translation></message>
<message><source>Where it is, in global coordinates</source><translation>Sa position, en coordonnées globales</translation></message>
<message><source>Where it starts along the member</source><translation>Son début le long de la barre</translation></message>
<message><source>Where the governing value occurs</source><translation>Où se produit la valeur déterminante</translation></message>
<message><source>Where the member is cut</source><translation>Où la barre est coupée</translation></message>
<message><source>Where the member starts and ends within mitres and other end cuts</source><translation>Où la barre commence et finit dans les onglets et autres coupes d'extrémité</translation></message>
<message><source>Where the results need care</source><translation>Où les résultats demandent de la prudence</translation></message>
<message><source>Where the von Mises stress is largest</source><translation>Où la contrainte de von Mises est maximale</translation></message>
<message><source>Where the von Mises stress σv is largest: the net section's normal stress σ, and what the chords' bending under shear adds to it (Vierendeel).</source><translation>Là où la contrainte de von Mises σv est maximale : la contrainte normale σ de la section nette, et ce qu'y ajoute la flexion des membrures sous l'effort tranchant (Vierendeel).</translation></message>
<message><source>Where the walls last were</source><translation>La dernière position des parois</translation></message>
<message><source>Where to cut, from the solid's start</source><translation>Où couper, depuis le début du solide</translation></message>
<message><source>Whether the edges are the walls' centre lines or the outline of the material</source><translation>Si les arêtes sont les lignes moyennes des parois ou le contour de la matière</translation></message>
<message><source>Which global mode, counted from the lowest</source><translation>Quel mode global, à partir du plus bas</translation></message>
<message><source>Which kind of buckling has the lowest factor</source><translation>Quel type d'instabilité a le facteur le plus faible</translation></message>
<message><source>Which mode is drawn, counted from the lowest</source><translation>Quel mode est dessiné, à partir du plus bas</translation></message>
<message><source>Which of its pages this is</source><translation>De laquelle de ses pages il s'agit</translation></message>
<message><source>Which of several separate parts; 0 if only one</source><translation>Laquelle de plusieurs parties distinctes ; 0 s'il n'y en a qu'une</translation></message>
<message><source>Which solid of the source, from 1</source><translation>Quel solide de la source, à partir de 1</translation></message>
<message><source>Which stresses</source><translation>Quelles contraintes</translation></message>
<message><source>Which way the limit acts</source><translation>Dans quel sens agit la limite</translation></message>
<message><source>Width</source><translation>Largeur</translation></message>
<message><source>Width on paper</source><translation>Largeur sur le papier</translation></message>
<message><source>With a rigid outline, the normal stress is that of N, Mx and My on a plane section, plus the warping stress B·ω/Cw. The shear stress sums those of Vx, Vy, the uniform torque and the warping torque. The von Mises stress is √(σ² − σ·σs + σs² + 3τ²), where σs, across the member, is zero unless the outline distorts.</source><translation>Avec un contour rigide, la contrainte normale est celle de N, Mx et My sur une section plane, plus la contrainte de gauchissement B·ω/Cw. La contrainte de cisaillement somme celles de Vx, de Vy et des torsions uniforme et non uniforme. La contrainte de von Mises vaut √(σ² − σ·σs + σs² + 3τ²), où σs, transversale à la barre, est nulle sauf si le contour se déforme.</translation></message>
<message><source>With diaphragms (example)</source><translation>Avec diaphragmes</translation></message>
<message><source>Without a name of its own, it is called by what it is</source><translation>Sans nom propre, l'objet est nommé d'après sa nature</translation></message>
<message><source>Without a name, it is called by its factors</source><translation>Sans nom, elle est désignée par ses coefficients</translation></message>
<message><source>Without diaphragms (example)</source><translation>Sans diaphragmes</translation></message>
<message><source>Working…</source><translation>Calcul en cours…</translation></message>
<message><source>Writes all results as CSV or JSON.</source><translation>Écrit tous les résultats en CSV ou JSON.</translation></message>
<message><source>Writes the input, theory, results and checks into one PDF or HTML file.</source><translation>Réunit les données, la théorie, les résultats et les vérifications dans un fichier PDF ou HTML.</translation></message>
<message><source>Written</source><translation>Rédigée le</translation></message>
<message><source>X</source><translation>X</translation></message>
<message><source>Y</source><translation>Y</translation></message>
<message><source>Yield stress</source><translation>Limite d'élasticité</translation></message>
<message><source>Yield stress fy; 0 if it is not known</source><translation>Limite d'élasticité fy ; 0 si elle est inconnue</translation></message>
<message><source>Young's modulus</source><translation>Module de Young</translation></message>
<message><source>Young's modulus E</source><translation>Module de Young E</translation></message>
<message><source>Youngs modulus</source><translation>Module de Young</translation></message>
<message><source>Zero everywhere.</source><translation>Nul partout.</translation></message>
<message><source>Zero throughout: {0}.</source><translation>Nul partout : {0}.</translation></message>
<message><source>Zigzag through {holes}</source><translation>Ligne brisée par {holes}</translation></message>
<message><source>a box only {length} long is a ring, not a girder</source><translation>un caisson long de seulement {length} est un anneau, et non une poutre</translation></message>
<message><source>a coordinate is not a finite number</source><translation>une coordonnée n'est pas un nombre fini</translation></message>
<message><source>a corner of the net cut at z = {z} is not finite</source><translation>un sommet de la coupe nette à z = {z} n'est pas fini</translation></message>
<message><source>a curved beam needs a profile with either a radius or an arc, or a revolved solid</source><translation>une poutre courbe exige un profilé avec soit un rayon, soit un arc, ou bien un solide de révolution</translation></message>
<message><source>a curved beam's efficiency curve</source><translation>la courbe de rendement d'une poutre courbe</translation></message>
<message><source>a curved beam's strength needs the material's yield stress fy</source><translation>la résistance d'une poutre courbe exige la limite d'élasticité fy du matériau</translation></message>
<message><source>a field such as result.field()</source><translation>un champ tel que result.field()</translation></message>
<message><source>a figure of this size has no room on {label}, even if that were empty: make it smaller, or give a position</source><translation>une figure de cette taille ne tient pas sur {label}, même vide : réduisez-la, ou donnez une position</translation></message>
<message><source>a figure's sides must be {least} to {most} long, not {width} and {height}</source><translation>les côtés d'une figure doivent mesurer de {least} à {most}, et non {width} et {height}</translation></message>
<message><source>a flat section has no room for a diaphragm of a given thickness</source><translation>une section plate n'a pas de place pour un diaphragme d'épaisseur donnée</translation></message>
<message><source>a gap of {gap}</source><translation>un écart de {gap}</translation></message>
<message><source>a half-wavelength of {length} is out of range: for this section it must lie between {low} and {high}</source><translation>une demi-longueur d'onde de {length} est hors plage : pour cette section, elle doit être comprise entre {low} et {high}</translation></message>
<message><source>a hatch on {layers} fills what the outlines make a hole</source><translation>une hachure sur {layers} remplit ce qui est un trou d'après les contours</translation></message>
<message><source>a hole's diameter</source><translation>le diamètre d'un trou</translation></message>
<message><source>a length of {length} is out of range: check the units</source><translation>une longueur de {length} est hors plage : vérifiez les unités</translation></message>
<message><source>a lumped area</source><translation>une aire concentrée</translation></message>
<message><source>a lumped area has no shape that the rules could judge. Draw it as walls</source><translation>une aire concentrée n'a pas de forme que les règles puissent juger. Dessinez-la par des parois</translation></message>
<message><source>a material of the grade {grade} is made by steel(grade, thickness)</source><translation>un matériau de nuance {grade} se crée par steel(grade, thickness)</translation></message>
<message><source>a member can have {most} spans at most</source><translation>une barre peut avoir au plus {most} travées</translation></message>
<message><source>a position on {wall} must lie between 0 and 1</source><translation>une position sur {wall} doit être comprise entre 0 et 1</translation></message>
<message><source>a profile is made from objects of a document, not from {given}</source><translation>un profilé se crée à partir d'objets d'un document, et non de {given}</translation></message>
<message><source>a profile needs a sketch, a face, a solid or edges as its source</source><translation>un profilé exige comme source une esquisse, une face, un solide ou des arêtes</translation></message>
<message><source>a radius of {radius} is out of range for a section {size} across</source><translation>un rayon de {radius} est hors plage pour une section large de {size}</translation></message>
<message><source>a radius of {radius} puts the centre of curvature inside the section, which reaches {reach} from its centroid at {at}</source><translation>un rayon de {radius} place le centre de courbure dans la section, qui s'étend à {reach} de son centre de gravité en {at}</translation></message>
<message><source>a radius of {radius} puts the centre of curvature inside the section: it must be more than half the depth, {half}</source><translation>un rayon de {radius} place le centre de courbure dans la section : il doit dépasser la demi-hauteur, {half}</translation></message>
<message><source>a second moment is {read} against {other}</source><translation>un moment quadratique vaut {read} contre {other}</translation></message>
<message><source>a section has no stations: give a member's result, or leave out z</source><translation>une section n'a pas d'abscisses : donnez le résultat d'une barre, ou omettez z</translation></message>
<message><source>a section needs at least one plate</source><translation>une section exige au moins une plaque</translation></message>
<message><source>a section {size} across with walls from {thinnest} to {thickest} thick is out of range: check the units</source><translation>une section large de {size} avec des parois épaisses de {thinnest} à {thickest} est hors plage : vérifiez les unités</translation></message>
<message><source>a self-weight cannot act span by span</source><translation>un poids propre ne peut pas agir travée par travée</translation></message>
<message><source>a signature curve</source><translation>une courbe de signature</translation></message>
<message><source>a signature curve needs a load: give n, mx, my or bimoment</source><translation>une courbe de signature exige une charge : donnez n, mx, my ou bimoment</translation></message>
<message><source>a size is named by a text such as "IPE 300", not {given}</source><translation>une taille se désigne par un texte tel que "IPE 300", et non {given}</translation></message>
<message><source>a slot's corner radius</source><translation>le rayon d'angle d'un trou oblong</translation></message>
<message><source>a slot's length</source><translation>la longueur d'un trou oblong</translation></message>
<message><source>a slot's width</source><translation>la largeur d'un trou oblong</translation></message>
<message><source>a span</source><translation>une travée</translation></message>
<message><source>a stiffness cannot be negative</source><translation>une raideur ne peut pas être négative</translation></message>
<message><source>a sweep needs values, and ThinWall results that depend on {label}</source><translation>une étude paramétrique exige des valeurs, et des résultats ThinWall qui dépendent de {label}</translation></message>
<message><source>a tube this thin may buckle in shear as a shell, which is EN 1993-1-6</source><translation>un tube aussi mince peut voiler en cisaillement comme une coque, ce qui relève de l'EN 1993-1-6</translation></message>
<message><source>a tube with d/t = {ratio}, above {limit}, buckles as a shell, and EN 1993-1-6 is not implemented. Make its wall thicker</source><translation>un tube avec d/t = {ratio}, au-delà de {limit}, voile comme une coque, et l'EN 1993-1-6 n'est pas programmée. Épaississez sa paroi</translation></message>
<message><source>a value of {name}</source><translation>une valeur de {name}</translation></message>
<message><source>about {0}</source><translation>autour de {0}</translation></message>
<message><source>all edges are shorter than the gap tolerance of {tolerance}</source><translation>toutes les arêtes sont plus courtes que la tolérance d'écart de {tolerance}</translation></message>
<message><source>all of the section's area lies on one line, so it cannot carry bending about that line: give the walls a thickness, or add a lumped area off the line</source><translation>toute l'aire de la section est sur une même droite, et ne peut donc pas reprendre de flexion autour de celle-ci : donnez une épaisseur aux parois, ou ajoutez une aire concentrée hors de la droite</translation></message>
<message><source>all walls</source><translation>toutes les parois</translation></message>
<message><source>along {0}</source><translation>selon {0}</translation></message>
<message><source>an I-beam with dimensions from {least} to {most} is out of range: check the units</source><translation>une poutre en I aux dimensions de {least} à {most} est hors plage : vérifiez les unités</translation></message>
<message><source>an edge of {label}</source><translation>une arête de {label}</translation></message>
<message><source>an efficiency curve needs at least one radius</source><translation>une courbe de rendement exige au moins un rayon</translation></message>
<message><source>an ellipse as deep as it is wide is a round tube</source><translation>une ellipse aussi haute que large est un tube rond</translation></message>
<message><source>an envelope needs one or more results of a member</source><translation>une enveloppe exige un ou plusieurs résultats d'une barre</translation></message>
<message><source>an imperfection acts only in second order: give order=2 as well</source><translation>une imperfection n'agit qu'au second ordre : donnez aussi order=2</translation></message>
<message><source>an opening's name must be a text, not {given}</source><translation>le nom d'une ouverture doit être un texte, et non {given}</translation></message>
<message><source>an outline on {layers} may be a remark or an edge</source><translation>un contour sur {layers} peut être une annotation ou une arête</translation></message>
<message><source>and</source><translation>et</translation></message>
<message><source>angle</source><translation>cornière</translation></message>
<message><source>another member lies beside it at z = {z}</source><translation>une autre barre le longe à z = {z}</translation></message>
<message><source>area</source><translation>aire</translation></message>
<message><source>arrows</source><translation>flèches</translation></message>
<message><source>as given</source><translation>selon l'indication</translation></message>
<message><source>as placed</source><translation>en place</translation></message>
<message><source>as the file states</source><translation>selon le fichier</translation></message>
<message><source>as the material source</source><translation>selon la source du matériau</translation></message>
<message><source>as the solid</source><translation>selon le solide</translation></message>
<message><source>assumed: the file states none</source><translation>par hypothèse : le fichier n'en indique pas</translation></message>
<message><source>at first yield</source><translation>au début de la plastification</translation></message>
<message><source>at z = {z}</source><translation>à z = {z}</translation></message>
<message><source>at {0}</source><translation>en {0}</translation></message>
<message><source>attachment</source><translation>pièce rapportée</translation></message>
<message><source>automatic</source><translation>automatique</translation></message>
<message><source>axial</source><translation>axial</translation></message>
<message><source>bearing and block tearing at holes</source><translation>la pression diamétrale et le cisaillement de bloc aux trous</translation></message>
<message><source>bearing {0}</source><translation>appui sur {0}</translation></message>
<message><source>bearing {length}</source><translation>appui sur {length}</translation></message>
<message><source>boxes with text</source><translation>cadres contenant du texte</translation></message>
<message><source>brace the free flange at two or more stations in each span</source><translation>maintenez la semelle libre en au moins deux points de chaque travée</translation></message>
<message><source>bring the loads in over the webs, or add diaphragms</source><translation>introduisez les charges au droit des âmes, ou ajoutez des diaphragmes</translation></message>
<message><source>brittle fracture</source><translation>la rupture fragile</translation></message>
<message><source>buckled</source><translation>instable</translation></message>
<message><source>buckling modes</source><translation>modes d'instabilité</translation></message>
<message><source>by its name</source><translation>d'après son nom</translation></message>
<message><source>cells</source><translation>cellules</translation></message>
<message><source>centimetres</source><translation>centimètres</translation></message>
<message><source>centre lines and other remarks</source><translation>traits d'axe et autres annotations</translation></message>
<message><source>centroid</source><translation>centre de gravité</translation></message>
<message><source>channel</source><translation>profil en U</translation></message>
<message><source>class</source><translation>classe</translation></message>
<message><source>close the task panel first</source><translation>fermez d'abord le panneau des tâches</translation></message>
<message><source>closed section</source><translation>section fermée</translation></message>
<message><source>cold-formed</source><translation>formé à froid</translation></message>
<message><source>connections, and rupture at them (J)</source><translation>les assemblages, et la rupture à leur droit (J)</translation></message>
<message><source>connections, and the strength and stiffness of supports and braces</source><translation>les assemblages, et la résistance et la rigidité des appuis et des maintiens</translation></message>
<message><source>corners in a curved beam's section</source><translation>angles dans la section d'une poutre courbe</translation></message>
<message><source>corners of an outline</source><translation>sommets d'un contour</translation></message>
<message><source>crane</source><translation>pont roulant</translation></message>
<message><source>curve</source><translation>courbe</translation></message>
<message><source>dashed lines</source><translation>lignes en tirets</translation></message>
<message><source>decimetres</source><translation>décimètres</translation></message>
<message><source>default</source><translation>par défaut</translation></message>
<message><source>default {0}</source><translation>par défaut {0}</translation></message>
<message><source>deflection</source><translation>flèche</translation></message>
<message><source>deflection and vibration</source><translation>la flèche et les vibrations</translation></message>
<message><source>deformed</source><translation>déformée</translation></message>
<message><source>density</source><translation>masse volumique</translation></message>
<message><source>depth {0}, width {1}</source><translation>hauteur {0}, largeur {1}</translation></message>
<message><source>design utilisation</source><translation>taux de travail réglementaire</translation></message>
<message><source>detail circles</source><translation>cercles de détail</translation></message>
<message><source>diaphragm {number}</source><translation>diaphragme {number}</translation></message>
<message><source>diaphragms</source><translation>diaphragmes</translation></message>
<message><source>dimensions in {0}</source><translation>cotes en {0}</translation></message>
<message><source>displacements × {factor}</source><translation>déplacements × {factor}</translation></message>
<message><source>distortion of this section with loads, supports and diaphragms at {stations} stations needs {needed} GB, more than the limit of {limit}: solve a shorter part, join loads into line loads, or simplify the section</source><translation>la distorsion de cette section, avec des charges, appuis et diaphragmes à {stations} abscisses, exige {needed} Go, plus que la limite de {limit} : résolvez un tronçon plus court, regroupez les charges en charges linéiques, ou simplifiez la section</translation></message>
<message><source>distortional</source><translation>distorsionnel</translation></message>
<message><source>each cut of {name} must be a NetCut, not {given}</source><translation>chaque coupe de {name} doit être un NetCut, et non {given}</translation></message>
<message><source>each opening must be an Opening, not {given}</source><translation>chaque ouverture doit être un Opening, et non {given}</translation></message>
<message><source>edge {number}</source><translation>arête {number}</translation></message>
<message><source>edges</source><translation>arêtes</translation></message>
<message><source>else</source><translation>sinon</translation></message>
<message><source>end</source><translation>fin</translation></message>
<message><source>end plate</source><translation>platine d'about</translation></message>
<message><source>entities, with those in blocks,</source><translation>entités, celles des blocs comprises,</translation></message>
<message><source>equation 47 of Bleich 1936 needs a section that is stiffer in its plane of symmetry than across it</source><translation>l'équation 47 de Bleich 1936 exige une section plus rigide dans son plan de symétrie que perpendiculairement à celui-ci</translation></message>
<message><source>estimate with shear and distortion</source><translation>estimation avec cisaillement et distorsion</translation></message>
<message><source>ex, ey: from the centroid to the shear centre, in the member's own axes</source><translation>ex, ey : du centre de gravité au centre de cisaillement, dans les axes propres de la barre</translation></message>
<message><source>executor must be a concurrent.futures.Executor, not {given}</source><translation>executor doit être un concurrent.futures.Executor, et non {given}</translation></message>
<message><source>expected a PointMass, a LineMass or a load case's name, not {given}</source><translation>il faut un PointMass, un LineMass ou le nom d'un cas de charge, et non {given}</translation></message>
<message><source>expected a Support or a LineSupport, not {given}</source><translation>il faut un Support ou un LineSupport, et non {given}</translation></message>
<message><source>expected a TechDraw page, not {given}</source><translation>il faut une page TechDraw, et non {given}</translation></message>
<message><source>expected a ThinWall {wanted}, not {given}</source><translation>il faut un objet ThinWall de type {wanted}, et non {given}</translation></message>
<message><source>expected a document, not {given}</source><translation>il faut un document, et non {given}</translation></message>
<message><source>expected a load such as a PointLoad, not {given}</source><translation>il faut une charge telle qu'un PointLoad, et non {given}</translation></message>
<message><source>expected a profile or a revolved solid, not {given}</source><translation>il faut un profilé ou un solide de révolution, et non {given}</translation></message>
<message><source>expected {what}, not {given}</source><translation>il faut {what}, et non {given}</translation></message>
<message><source>external edge {number}</source><translation>arête externe {number}</translation></message>
<message><source>f is the peak stress of bending and warping, fb the sum of the two moments' peaks, and τ that of uniform torsion. Nao, Ma1o, Ma2o and Fa = Fy·Ma1o/My allow for local and distortional buckling. For one moment this is the factor R = fb/f of H4, without its increase for channels; the other terms extend it on the safe side.</source><translation>f est la contrainte maximale de flexion et de gauchissement, fb la somme des maximums des deux moments, et τ celle de la torsion uniforme. Nao, Ma1o, Ma2o et Fa = Fy·Ma1o/My tiennent compte du voilement local et du flambement par distorsion. Pour un seul moment, c'est le facteur R = fb/f de H4, sans sa majoration pour les profils en U ; les autres termes l'étendent du côté de la sécurité.</translation></message>
<message><source>fatigue</source><translation>la fatigue</translation></message>
<message><source>feet</source><translation>pieds</translation></message>
<message><source>fire</source><translation>l'incendie</translation></message>
<message><source>first</source><translation>premier</translation></message>
<message><source>first pick the walls' edges in the 3D view</source><translation>choisissez d'abord les arêtes des parois dans la vue 3D</translation></message>
<message><source>first yield</source><translation>début de plastification</translation></message>
<message><source>first yield at</source><translation>début de plastification à</translation></message>
<message><source>fixed</source><translation>encastré</translation></message>
<message><source>flange</source><translation>semelle</translation></message>
<message><source>flexural</source><translation>flexion</translation></message>
<message><source>flexural-torsional</source><translation>flexion-torsion</translation></message>
<message><source>flow for Tw</source><translation>flux pour Tw</translation></message>
<message><source>flow for Vx</source><translation>flux pour Vx</translation></message>
<message><source>flow for Vy</source><translation>flux pour Vy</translation></message>
<message><source>flow for torque</source><translation>flux de torsion</translation></message>
<message><source>force</source><translation>force</translation></message>
<message><source>forces must be an InternalForces, not {given}</source><translation>forces doit être un InternalForces, et non {given}</translation></message>
<message><source>free</source><translation>libre</translation></message>
<message><source>frequency</source><translation>fréquence</translation></message>
<message><source>from</source><translation>de</translation></message>
<message><source>from the catalogue</source><translation>d'après le catalogue</translation></message>
<message><source>general</source><translation>cas général</translation></message>
<message><source>give every span a unit, or only the last one</source><translation>donnez une unité à chaque travée, ou à la dernière seulement</translation></message>
<message><source>give the kind of the load, or a unit</source><translation>donnez le type de la charge, ou une unité</translation></message>
<message><source>global</source><translation>global</translation></message>
<message><source>governing</source><translation>déterminant</translation></message>
<message><source>governs</source><translation>déterminant</translation></message>
<message><source>gravity</source><translation>pesanteur</translation></message>
<message><source>half-wavelength {index}</source><translation>demi-longueur d'onde {index}</translation></message>
<message><source>half-wavelengths</source><translation>demi-longueurs d'onde</translation></message>
<message><source>half_wavelengths must hold at least one length</source><translation>half_wavelengths doit contenir au moins une longueur</translation></message>
<message><source>hatches</source><translation>hachures</translation></message>
<message><source>hatches that disagree with the lines</source><translation>hachures qui ne concordent pas avec les lignes</translation></message>
<message><source>high snow</source><translation>neige en altitude</translation></message>
<message><source>holds {0}</source><translation>bloque {0}</translation></message>
<message><source>hole {number}</source><translation>trou {number}</translation></message>
<message><source>holes</source><translation>trous</translation></message>
<message><source>hot-finished</source><translation>fini à chaud</translation></message>
<message><source>if</source><translation>si</translation></message>
<message><source>imposed</source><translation>exploitation</translation></message>
<message><source>in no combination</source><translation>dans aucune combinaison</translation></message>
<message><source>in {unit} ({origin}) the profile is {size} across</source><translation>en {unit} ({origin}), le profilé mesure {size}</translation></message>
<message><source>inches</source><translation>pouces</translation></message>
<message><source>ineffective</source><translation>non efficace</translation></message>
<message><source>inside {ring}</source><translation>dans {ring}</translation></message>
<message><source>it</source><translation>cet objet</translation></message>
<message><source>it belongs to no member, so it has no effect: drag it onto one in the tree</source><translation>cet objet n'appartient à aucune barre, et n'a donc aucun effet : faites-le glisser sur une barre dans l'arborescence</translation></message>
<message><source>it belongs to several members: give each its own</source><translation>cet objet appartient à plusieurs barres : donnez à chacune le sien</translation></message>
<message><source>it can rotate about {axis} at z = {z}: hold {turn}, or {shift} at a second station</source><translation>elle peut tourner autour de {axis} à z = {z} : bloquez {turn}, ou {shift} à une seconde abscisse</translation></message>
<message><source>it cannot be loaded: {reason}</source><translation>son chargement est impossible : {reason}</translation></message>
<message><source>it could not be computed: {reason}</source><translation>le calcul n'a pas abouti : {reason}</translation></message>
<message><source>it has a step at z = {z}</source><translation>il présente un ressaut à z = {z}</translation></message>
<message><source>it has edges only in paper space, which is not read</source><translation>il n'a d'arêtes que dans l'espace papier, qui n'est pas lu</translation></message>
<message><source>it has edges only on layers that are off or frozen: {layers}</source><translation>il n'a d'arêtes que sur des calques désactivés ou gelés : {layers}</translation></message>
<message><source>it has no column</source><translation>il n'y a pas de colonne correspondante</translation></message>
<message><source>it has no edges on a layer {layer}. Its layers are: {layers}</source><translation>il n'a pas d'arêtes sur un calque {layer}. Ses calques sont : {layers}</translation></message>
<message><source>it has no points</source><translation>il n'y a aucun point</translation></message>
<message><source>it has no vertex to act at: pick one</source><translation>il n'y a pas de sommet où agir : choisissez-en un</translation></message>
<message><source>it has no vertex, edge or face to follow: pick one</source><translation>il n'y a ni sommet, ni arête, ni face à suivre : choisissez-en un</translation></message>
<message><source>it has no volume</source><translation>il n'a pas de volume</translation></message>
<message><source>it has not been computed</source><translation>le calcul n'a pas été fait</translation></message>
<message><source>it has too few points</source><translation>il y a trop peu de points</translation></message>
<message><source>it has {cells} cells for {holes} holes</source><translation>il a {cells} cellules pour {holes} trous</translation></message>
<message><source>it has {count} control points for the degree {degree}</source><translation>il y a {count} points de contrôle pour le degré {degree}</translation></message>
<message><source>it holds no checks</source><translation>il ne contient aucune vérification</translation></message>
<message><source>it holds no edges</source><translation>il ne contient aucune arête</translation></message>
<message><source>it holds no outline</source><translation>il ne contient aucun contour</translation></message>
<message><source>it holds no profile, solid, face or sketch</source><translation>il ne contient ni profilé, ni solide, ni face, ni esquisse</translation></message>
<message><source>it holds no solid or face</source><translation>il ne contient ni solide ni face</translation></message>
<message><source>it holds only hatches, which have no centre lines</source><translation>il ne contient que des hachures, qui n'ont pas de lignes moyennes</translation></message>
<message><source>it holds only what cannot be read: {entities}. Explode or redraw that</source><translation>il ne contient que des éléments illisibles : {entities}. Décomposez-les ou retracez-les</translation></message>
<message><source>it holds {count} separate parts: choose one, from 1 to {count}</source><translation>il contient {count} parties distinctes : choisissez-en une, de 1 à {count}</translation></message>
<message><source>it is a DWG file: save it as DXF</source><translation>c'est un fichier DWG : enregistrez-le en DXF</translation></message>
<message><source>it is a bolt</source><translation>c'est un boulon</translation></message>
<message><source>it is a damaged FreeCAD document</source><translation>c'est un document FreeCAD endommagé</translation></message>
<message><source>it is a plate</source><translation>c'est une plaque</translation></message>
<message><source>it is closed, and its curve has no such minimum</source><translation>elle est fermée, et sa courbe n'a pas de tel minimum</translation></message>
<message><source>it is damaged</source><translation>il est endommagé</translation></message>
<message><source>it is given by the expression {formula}. Double-click the row's number to change that</source><translation>la valeur est donnée par l'expression {formula}. Double-cliquez sur le numéro de la ligne pour la modifier</translation></message>
<message><source>it is hidden</source><translation>il est masqué</translation></message>
<message><source>it is not a DXF file: it has no section of entities</source><translation>ce n'est pas un fichier DXF : il n'a pas de section d'entités</translation></message>
<message><source>it is not a FreeCAD document</source><translation>ce n'est pas un document FreeCAD</translation></message>
<message><source>it is not a STEP file</source><translation>ce n'est pas un fichier STEP</translation></message>
<message><source>it is not installed</source><translation>il n'est pas installé</translation></message>
<message><source>it is out of date</source><translation>cet objet n'est pas à jour</translation></message>
<message><source>it is too short for a beam</source><translation>il est trop court pour une poutre</translation></message>
<message><source>it makes {taken} of it</source><translation>il en fait {taken}</translation></message>
<message><source>it must start before it ends</source><translation>le début doit précéder la fin</translation></message>
<message><source>it refers to another file, {name}</source><translation>il renvoie à un autre fichier, {name}</translation></message>
<message><source>it tapers from z = {start} to {end}</source><translation>sa section varie de z = {start} à {end}</translation></message>
<message><source>it was saved by a newer ThinWall: update the add-on</source><translation>il a été enregistré par un ThinWall plus récent : mettez l'extension à jour</translation></message>
<message><source>its area is {read} against {other}</source><translation>son aire vaut {read} contre {other}</translation></message>
<message><source>its block {name} holds itself</source><translation>son bloc {name} se contient lui-même</translation></message>
<message><source>its block {name} is clipped</source><translation>son bloc {name} est rogné</translation></message>
<message><source>its block {name} is missing</source><translation>son bloc {name} est absent</translation></message>
<message><source>its centroid is {read} against {other}</source><translation>son centre de gravité est {read} contre {other}</translation></message>
<message><source>its knots do not fit its control points</source><translation>ses nœuds ne correspondent pas à ses points de contrôle</translation></message>
<message><source>its section changes at z = {z}</source><translation>sa section change à z = {z}</translation></message>
<message><source>its shear centre lies {distance} away</source><translation>son centre de cisaillement s'écarte de {distance}</translation></message>
<message><source>its solid is no longer among those of {label}, or has changed beyond recognition. Press Profile on the frame again, and give its members their new profile</source><translation>son solide ne fait plus partie de {label}, ou a changé au point de ne plus être reconnu. Cliquez de nouveau sur Profilé avec l'ossature, et donnez à ses barres leur nouveau profilé</translation></message>
<message><source>its source was deleted</source><translation>sa source a été supprimée</translation></message>
<message><source>its unit (code {number}) is not one for sections: give the units</source><translation>son unité (code {number}) ne convient pas à une section : indiquez les unités</translation></message>
<message><source>its view was deleted: choose another in its properties</source><translation>sa vue a été supprimée : choisissez-en une autre dans ses propriétés</translation></message>
<message><source>its walls are curved, and all their modes count as local</source><translation>ses parois sont courbes, et tous leurs modes comptent comme locaux</translation></message>
<message><source>its weights do not fit its control points</source><translation>ses poids ne correspondent pas à ses points de contrôle</translation></message>
<message><source>its {link} was deleted: choose another in its properties</source><translation>son objet lié ({link}) a été supprimé : choisissez-en un autre dans ses propriétés</translation></message>
<message><source>its {name} is {found} against {exact} ({sign}{error})</source><translation>{name} vaut {found} contre {exact} ({sign}{error})</translation></message>
<message><source>itself</source><translation>lui-même</translation></message>
<message><source>just after z = {z}</source><translation>juste après z = {z}</translation></message>
<message><source>just before z = {z}</source><translation>juste avant z = {z}</translation></message>
<message><source>largest in the section</source><translation>maximum dans la section</translation></message>
<message><source>lateral-distortional</source><translation>déversement avec distorsion</translation></message>
<message><source>lateral-torsional</source><translation>déversement</translation></message>
<message><source>layer {layer}</source><translation>le calque {layer}</translation></message>
<message><source>layers that are off or frozen ({layers})</source><translation>calques désactivés ou gelés ({layers})</translation></message>
<message><source>layers {layers}</source><translation>les calques {layers}</translation></message>
<message><source>layers, units and a thickness are for a DXF, not for STEP</source><translation>les calques, les unités et l'épaisseur valent pour un DXF, et non pour un STEP</translation></message>
<message><source>leave out the "{sign}" between thousands</source><translation>supprimez le « {sign} » entre les milliers</translation></message>
<message><source>leg</source><translation>aile</translation></message>
<message><source>length</source><translation>longueur</translation></message>
<message><source>length shortened {factor} times</source><translation>longueur réduite {factor} fois</translation></message>
<message><source>limit</source><translation>limite</translation></message>
<message><source>limit moment</source><translation>moment limite</translation></message>
<message><source>line {line} should hold a group code, not {text}</source><translation>la ligne {line} devrait contenir un code de groupe, et non {text}</translation></message>
<message><source>line {line} should hold a number, not {text}</source><translation>la ligne {line} devrait contenir un nombre, et non {text}</translation></message>
<message><source>lines that close no outline</source><translation>lignes qui ne ferment aucun contour</translation></message>
<message><source>lip</source><translation>bord tombé</translation></message>
<message><source>lip_angle must be from {least} to 90 degrees, but is {angle}</source><translation>lip_angle doit être compris entre {least} et 90 degrés, mais vaut {angle}</translation></message>
<message><source>load {number}</source><translation>charge {number}</translation></message>
<message><source>loadings</source><translation>chargements</translation></message>
<message><source>loads</source><translation>charges</translation></message>
<message><source>local</source><translation>local</translation></message>
<message><source>lower bound of the I</source><translation>borne inférieure du I</translation></message>
<message><source>lumped_areas must map nodes to areas, not be {given}</source><translation>lumped_areas doit associer des aires à des nœuds, et non être {given}</translation></message>
<message><source>mass</source><translation>masse</translation></message>
<message><source>mass {number}</source><translation>masse {number}</translation></message>
<message><source>masses</source><translation>masses</translation></message>
<message><source>member</source><translation>barre</translation></message>
<message><source>metres</source><translation>mètres</translation></message>
<message><source>micrometres</source><translation>micromètres</translation></message>
<message><source>millimetres</source><translation>millimètres</translation></message>
<message><source>mils</source><translation>millièmes de pouce</translation></message>
<message><source>mitred at {angle}</source><translation>en onglet à {angle}</translation></message>
<message><source>mm (assumed)</source><translation>mm (supposé)</translation></message>
<message><source>modes</source><translation>modes</translation></message>
<message><source>moment</source><translation>moment</translation></message>
<message><source>moving</source><translation>mobile</translation></message>
<message><source>n = {n} alone buckles the member, by equation 44 of Bleich 1936</source><translation>n = {n} suffit à faire flamber la barre, d'après l'équation 44 de Bleich 1936</translation></message>
<message><source>n counts the flat walls: with more, there may be too many stiffeners.</source><translation>n compte les parois planes : au-delà, il peut y avoir trop de raidisseurs.</translation></message>
<message><source>name the case first</source><translation>nommez d'abord le cas</translation></message>
<message><source>net section at {name}</source><translation>section nette ({name})</translation></message>
<message><source>no</source><translation>non</translation></message>
<message><source>no colour map is shown: select one in the tree and press the space bar</source><translation>aucune carte de couleurs n'est affichée : sélectionnez-en une dans l'arborescence et appuyez sur la barre d'espace</translation></message>
<message><source>no diaphragm</source><translation>sans diaphragme</translation></message>
<message><source>no layer is chosen</source><translation>aucun calque n'est choisi</translation></message>
<message><source>no lip, stiffener or flange buckles against the rest in a wave of its own</source><translation>aucun bord tombé, raidisseur ou semelle ne flambe par rapport au reste selon sa propre onde</translation></message>
<message><source>no mode</source><translation>aucun mode</translation></message>
<message><source>no objects were given</source><translation>aucun objet n'a été donné</translation></message>
<message><source>no other wall holds an edge of the wall at {at}: a shallow fold or a small lip is no support</source><translation>aucune autre paroi ne maintient un bord de la paroi en {at} : un pli peu marqué ou un petit bord tombé n'est pas un appui</translation></message>
<message><source>no schedule lists these profiles: make them with make_profiles</source><translation>aucune nomenclature ne liste ces profilés : créez-les avec make_profiles</translation></message>
<message><source>no shared node</source><translation>aucun nœud commun</translation></message>
<message><source>no size of the family {family} passes. Choose another family or steel, or add supports. What fails the heaviest, {name}: {reason}</source><translation>aucune taille de la famille {family} ne convient. Choisissez une autre famille ou un autre acier, ou ajoutez des appuis. Cause de l'échec de la plus lourde, {name} : {reason}</translation></message>
<message><source>no solid is a member. {passed}</source><translation>aucun solide n'est une barre. {passed}</translation></message>
<message><source>no spacing down to {spacing} keeps the distortional stress within {limit} of the bending stress: the least is {best}, with {count} diaphragms. Put diaphragms under the point loads, or bring the loads in over the webs</source><translation>aucun espacement jusqu'à {spacing} ne maintient la contrainte de distorsion sous {limit} de la contrainte de flexion : le minimum est {best}, avec {count} diaphragmes. Placez des diaphragmes sous les charges ponctuelles, ou introduisez les charges au droit des âmes</translation></message>
<message><source>no structural steel has a yield stress as low as {stress}</source><translation>aucun acier de construction n'a une limite d'élasticité aussi basse que {stress}</translation></message>
<message><source>node {number}</source><translation>nœud {number}</translation></message>
<message><source>nodes</source><translation>nœuds</translation></message>
<message><source>none</source><translation>aucun</translation></message>
<message><source>none of the loads acts along gravity, so none is a mass: check gravity's direction</source><translation>aucune charge n'agit selon la pesanteur, donc aucune n'est une masse : vérifiez la direction de la pesanteur</translation></message>
<message><source>normal</source><translation>normale</translation></message>
<message><source>not known</source><translation>inconnu</translation></message>
<message><source>not known: {reason}</source><translation>inconnu : {reason}</translation></message>
<message><source>not saved</source><translation>non enregistré</translation></message>
<message><source>nothing holds the twist, so it can spin about {axis}</source><translation>rien ne bloque la torsion, et elle peut donc tourner autour de {axis}</translation></message>
<message><source>nothing holds {freedom}, so it can slide along {axis}</source><translation>rien ne bloque {freedom}, et elle peut donc glisser selon {axis}</translation></message>
<message><source>nothing was pasted. Line {number}, {cell}: {reason}</source><translation>rien n'a été collé. Ligne {number}, {cell} : {reason}</translation></message>
<message><source>on a bearing of {bearing}</source><translation>sur une longueur d'appui de {bearing}</translation></message>
<message><source>on a point</source><translation>en un point</translation></message>
<message><source>on the midline</source><translation>sur la ligne moyenne</translation></message>
<message><source>on the plate model</source><translation>sur le modèle de plaques</translation></message>
<message><source>only a load along a stretch can vary</source><translation>seule une charge répartie sur un tronçon peut varier</translation></message>
<message><source>only a member's section diagram has a station</source><translation>seul le diagramme de section d'une barre a une abscisse</translation></message>
<message><source>only loads that count as mass have a factor</source><translation>seules les charges comptées comme masse ont un facteur</translation></message>
<message><source>only point loads and point torques move, and the case has none</source><translation>seuls les charges et les couples ponctuels se déplacent, et ce cas n'en a pas</translation></message>
<message><source>only the first and the last span can be free</source><translation>seules la première et la dernière travée peuvent être libres</translation></message>
<message><source>open lines</source><translation>lignes ouvertes</translation></message>
<message><source>open section</source><translation>section ouverte</translation></message>
<message><source>openings</source><translation>ouvertures</translation></message>
<message><source>or</source><translation>ou</translation></message>
<message><source>other</source><translation>autre</translation></message>
<message><source>outer_radius is so much more than inner_radius that it cuts the wall</source><translation>outer_radius dépasse tellement inner_radius qu'il entame la paroi</translation></message>
<message><source>outlines on the {layers} overlap, and may not be one profile</source><translation>des contours sur {layers} se chevauchent, et ne forment peut-être pas un seul profilé</translation></message>
<message><source>outside the outline</source><translation>hors du contour</translation></message>
<message><source>own dimensions</source><translation>dimensions personnalisées</translation></message>
<message><source>part {number} of area {area} at {at}</source><translation>partie {number} d'aire {area} en {at}</translation></message>
<message><source>parts</source><translation>parties</translation></message>
<message><source>passed</source><translation>satisfait</translation></message>
<message><source>passes must be a function of a member, not {given}</source><translation>passes doit être une fonction d'une barre, et non {given}</translation></message>
<message><source>peak {value} at z = {z}</source><translation>maximum {value} à z = {z}</translation></message>
<message><source>permanent</source><translation>permanent</translation></message>
<message><source>plate {number}</source><translation>plaque {number}</translation></message>
<message><source>plates</source><translation>plaques</translation></message>
<message><source>point of the curve</source><translation>point de la courbe</translation></message>
<message><source>point {number} of {ring}</source><translation>point {number} ({ring})</translation></message>
<message><source>points along the edges</source><translation>points le long des arêtes</translation></message>
<message><source>points of an outline</source><translation>points d'un contour</translation></message>
<message><source>profile</source><translation>profilé</translation></message>
<message><source>radii</source><translation>rayons</translation></message>
<message><source>recommended value, without a national annex</source><translation>valeur recommandée, sans annexe nationale</translation></message>
<message><source>rectangles that look like side views</source><translation>rectangles qui ressemblent à des vues de côté</translation></message>
<message><source>rectangular tube</source><translation>tube rectangulaire</translation></message>
<message><source>restraint {index} must be a LineSupport, not {value}</source><translation>le maintien {index} doit être un LineSupport, et non {value}</translation></message>
<message><source>results</source><translation>résultats</translation></message>
<message><source>rib</source><translation>nervure</translation></message>
<message><source>rigid</source><translation>rigide</translation></message>
<message><source>rolled</source><translation>laminé</translation></message>
<message><source>rolled, modified</source><translation>laminé, modifié</translation></message>
<message><source>roof</source><translation>toiture</translation></message>
<message><source>round tube</source><translation>tube rond</translation></message>
<message><source>rounding would spoil the distortion of this member: its supports are too soft, or it is too slender or its walls too thin; use "shear-deformable"</source><translation>les erreurs d'arrondi fausseraient la distorsion de cette barre : ses appuis sont trop souples, ou elle est trop élancée, ou ses parois trop minces ; utilisez la théorie avec cisaillement ("shear-deformable")</translation></message>
<message><source>saint-venant</source><translation>Saint-Venant</translation></message>
<message><source>say where the load stands</source><translation>indiquez où se trouve la charge</translation></message>
<message><source>say where the support stands</source><translation>indiquez où se trouve l'appui</translation></message>
<message><source>second</source><translation>second</translation></message>
<message><source>second order finds no equilibrium at any share of the loads. Check the supports</source><translation>le second ordre ne trouve d'équilibre pour aucune fraction des charges. Vérifiez les appuis</translation></message>
<message><source>second order needs a theory with a rigid outline: choose another theory than "distortional", or first order</source><translation>le second ordre exige une théorie à contour rigide : choisissez une autre théorie que la théorie distorsionnelle ("distortional"), ou le premier ordre</translation></message>
<message><source>second shear centre</source><translation>second centre de cisaillement</translation></message>
<message><source>self-weight</source><translation>poids propre</translation></message>
<message><source>self-weight along ({0})</source><translation>poids propre selon ({0})</translation></message>
<message><source>separate parts do not twist as one. {advice}</source><translation>des parties distinctes ne travaillent pas ensemble en torsion. {advice}</translation></message>
<message><source>service</source><translation>service</translation></message>
<message><source>set</source><translation>définie</translation></message>
<message><source>set aside</source><translation>écarté</translation></message>
<message><source>set by the user</source><translation>défini par l'utilisateur</translation></message>
<message><source>shaped</source><translation>de forme quelconque</translation></message>
<message><source>shear centre</source><translation>centre de cisaillement</translation></message>
<message><source>shear flow</source><translation>flux de cisaillement</translation></message>
<message><source>shear lag and flange curling in wide flanges (B4.3, L3)</source><translation>le traînage de cisaillement et le cintrage des semelles larges (B4.3, L3)</translation></message>
<message><source>shear-deformable</source><translation>avec cisaillement</translation></message>
<message><source>signature curve</source><translation>courbe de signature</translation></message>
<message><source>smooth</source><translation>dégradé</translation></message>
<message><source>snow</source><translation>neige</translation></message>
<message><source>source</source><translation>source</translation></message>
<message><source>span by span</source><translation>travée par travée</translation></message>
<message><source>spring</source><translation>ressort</translation></message>
<message><source>square</source><translation>d'équerre</translation></message>
<message><source>steel (assumed)</source><translation>acier (supposé)</translation></message>
<message><source>steel (assumed): {name} has no density</source><translation>acier (supposé) : {name} n'a pas de masse volumique</translation></message>
<message><source>stem</source><translation>âme du té</translation></message>
<message><source>steps</source><translation>pas</translation></message>
<message><source>stiffener</source><translation>raidisseur</translation></message>
<message><source>stiffener, thinned by χd ≥ {chi}</source><translation>raidisseur, aminci par χd ≥ {chi}</translation></message>
<message><source>storage</source><translation>stockage</translation></message>
<message><source>straight pieces in a curved beam's section</source><translation>segments droits dans la section d'une poutre courbe</translation></message>
<message><source>straight pieces of plates</source><translation>segments droits de plaques</translation></message>
<message><source>straight pieces of walls in a signature curve</source><translation>segments droits de parois dans une courbe de signature</translation></message>
<message><source>strength</source><translation>résistance</translation></message>
<message><source>stress</source><translation>contrainte</translation></message>
<message><source>strips</source><translation>bandes</translation></message>
<message><source>strips in a curved beam's section</source><translation>bandes dans la section d'une poutre courbe</translation></message>
<message><source>strips in the section of a distorting member</source><translation>bandes dans la section d'une barre avec distorsion</translation></message>
<message><source>support {number}</source><translation>appui {number}</translation></message>
<message><source>supported stations in an analysis of modes</source><translation>abscisses appuyées dans une analyse modale</translation></message>
<message><source>supports</source><translation>appuis</translation></message>
<message><source>symbols</source><translation>symboles</translation></message>
<message><source>target</source><translation>cible</translation></message>
<message><source>tee</source><translation>té</translation></message>
<message><source>the DXF file is cut short</source><translation>le fichier DXF est tronqué</translation></message>
<message><source>the DXF file is damaged: {reason}</source><translation>le fichier DXF est endommagé : {reason}</translation></message>
<message><source>the Direct Strength Method is for sections that are folded of flat walls</source><translation>la méthode de résistance directe (DSM) concerne les sections pliées à parois planes</translation></message>
<message><source>the I-beam's depth</source><translation>la hauteur de la poutre en I</translation></message>
<message><source>the I-beam's flange thickness</source><translation>l'épaisseur de semelle de la poutre en I</translation></message>
<message><source>the I-beam's flange width</source><translation>la largeur de semelle de la poutre en I</translation></message>
<message><source>the I-beam's radius</source><translation>le rayon de la poutre en I</translation></message>
<message><source>the I-beam's web thickness</source><translation>l'épaisseur d'âme de la poutre en I</translation></message>
<message><source>the STEP file is cut short</source><translation>le fichier STEP est tronqué</translation></message>
<message><source>the STEP file is damaged: {reason}</source><translation>le fichier STEP est endommagé : {reason}</translation></message>
<message><source>the angle must lie between {least} and {most}</source><translation>l'angle doit être compris entre {least} et {most}</translation></message>
<message><source>the angle of the arc</source><translation>l'angle de l'arc</translation></message>
<message><source>the angle of the arc is in radians, up to 2π, not {angle}</source><translation>l'angle de l'arc est en radians, jusqu'à 2π, et non {angle}</translation></message>
<message><source>the arc of {label} is not square to the profile: its axis must lie in the profile's plane. Move one of them, or give a radius instead</source><translation>l'arc de {label} n'est pas perpendiculaire au profilé : son axe doit être dans le plan du profilé. Déplacez l'un des deux, ou donnez plutôt un rayon</translation></message>
<message><source>the bars of a lattice wall need checks of their own</source><translation>les barres d'une paroi en treillis exigent leurs propres vérifications</translation></message>
<message><source>the bend at {at} is wider than EN 1993-1-3 covers</source><translation>l'arrondi en {at} est plus grand que ce que couvre l'EN 1993-1-3</translation></message>
<message><source>the bimoment</source><translation>le bimoment</translation></message>
<message><source>the border and what is attached to it</source><translation>le cadre et ce qui s'y rattache</translation></message>
<message><source>the box's flange thickness</source><translation>l'épaisseur de semelle du caisson</translation></message>
<message><source>the box's height</source><translation>la hauteur du caisson</translation></message>
<message><source>the box's length</source><translation>la longueur du caisson</translation></message>
<message><source>the box's web thickness</source><translation>l'épaisseur d'âme du caisson</translation></message>
<message><source>the box's width</source><translation>la largeur du caisson</translation></message>
<message><source>the cases that act span by span give {count} patterns, and {limit} is the most: put loads that act on the same spans into one case</source><translation>les cas qui agissent travée par travée donnent {count} dispositions, pour un maximum de {limit} : regroupez dans un même cas les charges qui agissent sur les mêmes travées</translation></message>
<message><source>the clipboard holds no table</source><translation>le presse-papiers ne contient pas de tableau</translation></message>
<message><source>the coating of a sheet, whose thickness is taken as that of its steel core</source><translation>le revêtement d'une tôle, dont l'épaisseur est prise comme celle de l'acier nu</translation></message>
<message><source>the combination {name} has no loads: give it a factor</source><translation>la combinaison {name} n'a pas de charges : donnez-lui un coefficient</translation></message>
<message><source>the combination {name} needs a name of its own</source><translation>la combinaison {name} doit avoir un nom qui lui soit propre</translation></message>
<message><source>the combinations of {rule} lack {names}: generate them again, name the loadings to cover, or delete all generated ones and keep your own</source><translation>il manque {names} aux combinaisons selon {rule} : générez-les de nouveau, nommez les chargements à couvrir, ou supprimez toutes les combinaisons générées et gardez les vôtres</translation></message>
<message><source>the combinations of {rule} no longer fit the load cases: generate them again</source><translation>les combinaisons selon {rule} ne correspondent plus aux cas de charge : générez-les de nouveau</translation></message>
<message><source>the corner radius of {name} cannot be more than {most}</source><translation>le rayon d'angle de {name} ne peut pas dépasser {most}</translation></message>
<message><source>the cut must lie between 0 and {length}</source><translation>la coupe doit se trouver entre 0 et {length}</translation></message>
<message><source>the cut of {label} leaves nothing</source><translation>la coupe de {label} ne laisse rien</translation></message>
<message><source>the cuts of {name}</source><translation>les coupes de {name}</translation></message>
<message><source>the cuts of {name} are out of order: z = {z} follows {before}</source><translation>les coupes de {name} sont dans le désordre : z = {z} suit {before}</translation></message>
<message><source>the deflection from {first} to {second}</source><translation>la flèche de {first} à {second}</translation></message>
<message><source>the density</source><translation>la masse volumique</translation></message>
<message><source>the diagram's height</source><translation>la hauteur du diagramme</translation></message>
<message><source>the direction of a SelfWeight</source><translation>la direction d'un SelfWeight</translation></message>
<message><source>the direction of gravity</source><translation>la direction de la pesanteur</translation></message>
<message><source>the direction towards the centre of curvature</source><translation>la direction vers le centre de courbure</translation></message>
<message><source>the distance</source><translation>la distance</translation></message>
<message><source>the drawing has too many edges that lie across one another</source><translation>le dessin a trop d'arêtes qui se croisent</translation></message>
<message><source>the ductility of the steel (A3)</source><translation>la ductilité de l'acier (A3)</translation></message>
<message><source>the edges are not planar: {edge} lies {height} off their plane at ({at})</source><translation>les arêtes ne sont pas coplanaires : {edge} s'écarte de {height} de leur plan en ({at})</translation></message>
<message><source>the edges are not planar: {entity} on the layer {layer} leaves the plane by {rise} of the file's units</source><translation>les arêtes ne sont pas coplanaires : {entity} sur le calque {layer} s'écarte du plan de {rise} unités du fichier</translation></message>
<message><source>the elastic solution is lost in rounding: the section's walls differ too much in size</source><translation>la solution élastique se perd dans les erreurs d'arrondi : les parois de la section sont de tailles trop différentes</translation></message>
<message><source>the end of the travel</source><translation>la fin du parcours</translation></message>
<message><source>the end of {what}</source><translation>la fin ({what})</translation></message>
<message><source>the end thickness</source><translation>l'épaisseur finale</translation></message>
<message><source>the expression cannot be used: {reason}</source><translation>l'expression est inutilisable : {reason}</translation></message>
<message><source>the factor</source><translation>le facteur</translation></message>
<message><source>the factor on {case}</source><translation>le coefficient de {case}</translation></message>
<message><source>the factor on {case} in {label}</source><translation>le coefficient de {case} dans {label}</translation></message>
<message><source>the figure is too small for a colour map: make it larger</source><translation>la figure est trop petite pour une carte de couleurs : agrandissez-la</translation></message>
<message><source>the figure is too small for a diagram: make it taller</source><translation>la figure est trop petite pour un diagramme : augmentez sa hauteur</translation></message>
<message><source>the figure is too small for what it shows: make it larger</source><translation>la figure est trop petite pour son contenu : agrandissez-la</translation></message>
<message><source>the figure's position</source><translation>la position de la figure</translation></message>
<message><source>the figure's size</source><translation>la taille de la figure</translation></message>
<message><source>the file must end in .FCStd, .dxf, .step or .stp</source><translation>le nom du fichier doit se terminer par .FCStd, .dxf, .step ou .stp</translation></message>
<message><source>the file must end in .dxf, .step or .stp</source><translation>le nom du fichier doit se terminer par .dxf, .step ou .stp</translation></message>
<message><source>the flange may buckle into the web, whose hw/tw of {ratio} is above the {limit} of EN 1993-1-5, section 8. Thicken the web</source><translation>la semelle peut flamber dans le plan de l'âme, dont le rapport hw/tw de {ratio} dépasse la limite de {limit} de l'EN 1993-1-5, section 8. Épaississez l'âme</translation></message>
<message><source>the formulas of Bleich 1936 need an axis of symmetry, but the shear centre at {centre} lies on neither principal axis</source><translation>les formules de Bleich 1936 exigent un axe de symétrie, mais le centre de cisaillement en {centre} n'est sur aucun axe principal</translation></message>
<message><source>the frequencies are out of range: check the density's units</source><translation>les fréquences sont hors plage : vérifiez les unités de la masse volumique</translation></message>
<message><source>the further test</source><translation>le critère supplémentaire</translation></message>
<message><source>the gap tolerance</source><translation>la tolérance d'écart</translation></message>
<message><source>the heading {text} is none of {names}</source><translation>l'en-tête {text} ne figure pas parmi {names}</translation></message>
<message><source>the imperfection</source><translation>l'imperfection</translation></message>
<message><source>the kind must be 'local' or 'distortional', not {kind}</source><translation>le type doit être 'local' ou 'distortional', et non {kind}</translation></message>
<message><source>the kind of the load case {cases} is not known: choose from {kinds}</source><translation>la nature du cas de charge {cases} est inconnue : choisissez parmi {kinds}</translation></message>
<message><source>the kinds of the load cases {cases} are not known: choose from {kinds}</source><translation>les natures des cas de charge {cases} sont inconnues : choisissez parmi {kinds}</translation></message>
<message><source>the length</source><translation>la longueur</translation></message>
<message><source>the limit</source><translation>la limite</translation></message>
<message><source>the limit analysis does not converge: the section's walls differ too much in size</source><translation>l'analyse limite ne converge pas : les parois de la section sont de tailles trop différentes</translation></message>
<message><source>the lip at {at} is {share} of its flange, and EN 1993-1-3 covers up to 60%</source><translation>le bord tombé en {at} mesure {share} de sa semelle, et l'EN 1993-1-3 couvre jusqu'à 60 %</translation></message>
<message><source>the load case {case} ({loads}) is in no combination: give it a factor other than zero in one, or set it aside</source><translation>le cas de charge {case} ({loads}) n'est dans aucune combinaison : donnez-lui un coefficient non nul dans l'une d'elles, ou écartez-le</translation></message>
<message><source>the load case {case} ({loads}) is in no strength combination: give it a factor other than zero in one, or set it aside</source><translation>le cas de charge {case} ({loads}) n'est dans aucune combinaison de résistance : donnez-lui un coefficient non nul dans l'une d'elles, ou écartez-le</translation></message>
<message><source>the load case {case} ({loads}) is in no {purpose} combination: give it a factor other than zero in one, set it aside, or name the check's loadings</source><translation>le cas de charge {case} ({loads}) n'est dans aucune combinaison de {purpose} : donnez-lui un coefficient non nul dans l'une d'elles, écartez-le, ou nommez les chargements de la vérification</translation></message>
<message><source>the load case {case} ({load}) is not checked, but is spelt like {twin}: rename one of them, or check both</source><translation>le cas de charge {case} ({load}) n'est pas vérifié, mais s'écrit comme {twin} : renommez l'un des deux, ou vérifiez les deux</translation></message>
<message><source>the load case {case} of {label} needs another name: this one stands for all cases</source><translation>le cas de charge {case} de {label} doit changer de nom : celui-ci désigne l'ensemble des cas</translation></message>
<message><source>the loading {name} is gone: choose from {choices}</source><translation>le chargement {name} a disparu : choisissez parmi {choices}</translation></message>
<message><source>the loads cause no bending stress to compare the distortion with</source><translation>les charges ne créent aucune contrainte de flexion à laquelle comparer la distorsion</translation></message>
<message><source>the loads of the case {case} give it several kinds, {kinds}: choose one</source><translation>les charges du cas {case} lui donnent plusieurs natures, {kinds} : choisissez-en une</translation></message>
<message><source>the lumped area at node {node}</source><translation>l'aire concentrée au nœud {node}</translation></message>
<message><source>the lumped area at node {node} is not connected to any plate</source><translation>l'aire concentrée au nœud {node} n'est reliée à aucune plaque</translation></message>
<message><source>the magnification</source><translation>l'amplification</translation></message>
<message><source>the material</source><translation>le matériau</translation></message>
<message><source>the material has no yield stress. Give fy, or a steel grade</source><translation>le matériau n'a pas de limite d'élasticité. Indiquez fy, ou une nuance d'acier</translation></message>
<message><source>the material must be a Material, not {given}</source><translation>le matériau doit être un Material, et non {given}</translation></message>
<message><source>the material's Poisson's ratio nu</source><translation>le coefficient de Poisson nu du matériau</translation></message>
<message><source>the material's Young's modulus E</source><translation>le module de Young E du matériau</translation></message>
<message><source>the material's density</source><translation>la masse volumique du matériau</translation></message>
<message><source>the material's density and unit weight disagree: give only one of them, in N and mm</source><translation>la masse volumique et le poids volumique du matériau ne concordent pas : n'en donnez qu'un, en N et mm</translation></message>
<message><source>the material's tensile strength fu</source><translation>la résistance à la traction fu du matériau</translation></message>
<message><source>the material's unit weight</source><translation>le poids volumique du matériau</translation></message>
<message><source>the material's yield stress fy</source><translation>la limite d'élasticité fy du matériau</translation></message>
<message><source>the member buckles in more waves than {limit} elements can follow: analyse a shorter part, or make very stiff line supports rigid</source><translation>le mode d'instabilité de la barre a plus d'ondes que {limit} éléments ne peuvent en suivre : analysez un tronçon plus court, ou rendez rigides les appuis linéiques très raides</translation></message>
<message><source>the member has buckled, at {factor} times its loads, so it has no frequencies under them: brace it, or lower the loads</source><translation>la barre est instable, à {factor} fois ses charges, et n'a donc pas de fréquences sous celles-ci : ajoutez des maintiens, ou réduisez les charges</translation></message>
<message><source>the member has buckled: its critical load is {factor} times these loads, so second order has no stable solution. Brace it, or reduce the loads</source><translation>la barre est instable : sa charge critique vaut {factor} fois ces charges, et le second ordre n'a donc pas de solution stable. Ajoutez des maintiens, ou réduisez les charges</translation></message>
<message><source>the member is a mechanism: {faults}</source><translation>la barre est un mécanisme : {faults}</translation></message>
<message><source>the member is so nearly a mechanism that rounding would decide its buckling load: stiffen its softest springs</source><translation>la barre est si proche d'un mécanisme que les erreurs d'arrondi décideraient de sa charge critique : raidissez ses ressorts les plus souples</translation></message>
<message><source>the member is so nearly a mechanism that rounding would decide its frequencies: stiffen its softest springs, and check the units of its masses</source><translation>la barre est si proche d'un mécanisme que les erreurs d'arrondi décideraient de ses fréquences : raidissez ses ressorts les plus souples, et vérifiez les unités de ses masses</translation></message>
<message><source>the member is {times} times as long as its section is wide, which is more than the limit of {limit} for distortion</source><translation>la longueur de la barre vaut {times} fois la largeur de sa section, ce qui dépasse la limite de {limit} pour la distorsion</translation></message>
<message><source>the member must be a Member, not {value}</source><translation>la barre doit être un Member, et non {value}</translation></message>
<message><source>the member vibrates in more waves than {limit} elements can follow: analyse a shorter part, or ask for fewer modes</source><translation>la barre vibre avec plus d'ondes que {limit} éléments ne peuvent en suivre : analysez un tronçon plus court, ou demandez moins de modes</translation></message>
<message><source>the member's equations are singular: its supports are too soft or too close together to hold it</source><translation>les équations de la barre sont singulières : ses appuis sont trop souples ou trop rapprochés pour la maintenir</translation></message>
<message><source>the member's length</source><translation>la longueur de la barre</translation></message>
<message><source>the member's results overflow: check the units of its input</source><translation>les résultats de la barre dépassent la capacité numérique : vérifiez les unités de ses données</translation></message>
<message><source>the members</source><translation>les barres</translation></message>
<message><source>the model has changed since the search: search again</source><translation>le modèle a changé depuis la recherche : relancez-la</translation></message>
<message><source>the model is out of date</source><translation>le modèle n'est pas à jour</translation></message>
<message><source>the moment</source><translation>le moment</translation></message>
<message><source>the moving loads</source><translation>les charges mobiles</translation></message>
<message><source>the moving loads have no room: their travel must reach the member, and be at least as long as they are, {length}</source><translation>les charges mobiles n'ont pas de place : leur parcours doit atteindre la barre, et être au moins aussi long qu'elles, soit {length}</translation></message>
<message><source>the name {name} is taken</source><translation>le nom {name} est déjà pris</translation></message>
<message><source>the object is no longer there</source><translation>l'objet n'existe plus</translation></message>
<message><source>the order must be 1 or 2, not {value}</source><translation>l'ordre doit être 1 ou 2, et non {value}</translation></message>
<message><source>the outline</source><translation>le contour</translation></message>
<message><source>the outline at {at} is only {size} across: check the units, or move it nearer to the origin</source><translation>le contour en {at} ne mesure que {size} : vérifiez les unités, ou rapprochez-le de l'origine</translation></message>
<message><source>the outline branches at {at}, at {edges}</source><translation>le contour se ramifie en {at}, sur {edges}</translation></message>
<message><source>the outline crosses itself at {at}, at {edges}</source><translation>le contour se recoupe en {at}, sur {edges}</translation></message>
<message><source>the outline has a wall, gap or detail near {at} that is too fine for its size: simplify it, or give the section by its centre lines</source><translation>le contour a près de {at} une paroi, un écart ou un détail trop fin pour sa taille : simplifiez-le, ou définissez la section par ses lignes moyennes</translation></message>
<message><source>the outline has details that are too fine for its size</source><translation>le contour a des détails trop fins pour sa taille</translation></message>
<message><source>the outline is open at {at}, where {edge} ends. Close it, or give a thickness if the edges are centre lines</source><translation>le contour est ouvert en {at}, où se termine {edge}. Fermez-le, ou donnez une épaisseur si les arêtes sont des lignes moyennes</translation></message>
<message><source>the outline is too intricate near {at} to be solved accurately: simplify it, or give the section by its centre lines</source><translation>le contour est trop complexe près de {at} pour être résolu avec précision : simplifiez-le, ou définissez la section par ses lignes moyennes</translation></message>
<message><source>the outline of {short} × {long} on {layers}</source><translation>le contour de {short} × {long} sur {layers}</translation></message>
<message><source>the outline that was read is not the shape that FreeCAD shows: {fault}. Mend what Part &gt; Check geometry finds, or lower the gap tolerance</source><translation>le contour lu n'est pas la forme qu'affiche FreeCAD : {fault}. Corrigez ce que trouve Part &gt; Vérifier la géométrie, ou réduisez la tolérance d'écart</translation></message>
<message><source>the part</source><translation>la partie</translation></message>
<message><source>the peak is out of sight</source><translation>le maximum est hors de vue</translation></message>
<message><source>the peak stress from {first} to {second}</source><translation>la contrainte maximale de {first} à {second}</translation></message>
<message><source>the picked edge of {label} is not a circular arc</source><translation>l'arête choisie de {label} n'est pas un arc de cercle</translation></message>
<message><source>the picked geometry lies off the member, at z = {z}: pick again</source><translation>la géométrie choisie est hors de la barre, à z = {z} : choisissez de nouveau</translation></message>
<message><source>the plates found in this outline misrepresent it, so its local and distortional buckling are unknown. Give the section by its centre lines</source><translation>les plaques trouvées dans ce contour le représentent mal : son voilement local et son flambement par distorsion sont donc inconnus. Définissez la section par ses lignes moyennes</translation></message>
<message><source>the point</source><translation>le point</translation></message>
<message><source>the point of {name}</source><translation>le point de {name}</translation></message>
<message><source>the point {at} at z = {z} lies in {name}: there is no material</source><translation>le point {at} à z = {z} se trouve dans {name} : il n'y a pas de matière</translation></message>
<message><source>the point {at} is not on the section</source><translation>le point {at} n'est pas sur la section</translation></message>
<message><source>the profile has no revolved solid as its source</source><translation>le profilé n'a pas pour source un solide de révolution</translation></message>
<message><source>the profile has no source: its sketch or solid was deleted</source><translation>le profilé n'a pas de source : son esquisse ou son solide a été supprimé</translation></message>
<message><source>the profile is not a solid's, so the member needs a length of its own</source><translation>le profilé n'est pas celui d'un solide : la barre doit donc avoir sa propre longueur</translation></message>
<message><source>the provisions of AISI S100 for members with holes are not implemented</source><translation>les dispositions de l'AISI S100 pour les barres percées ne sont pas programmées</translation></message>
<message><source>the provisions of AISI S100 for round tubes are not implemented</source><translation>les dispositions de l'AISI S100 pour les tubes ronds ne sont pas programmées</translation></message>
<message><source>the radii do not fit: {radii} is {total}, on an edge that is {edge} long</source><translation>les rayons ne tiennent pas : {radii} vaut {total}, sur une arête longue de {edge}</translation></message>
<message><source>the radius</source><translation>le rayon</translation></message>
<message><source>the radius of curvature</source><translation>le rayon de courbure</translation></message>
<message><source>the report needs a file name, not {path}</source><translation>la note de calcul exige un nom de fichier, et non {path}</translation></message>
<message><source>the result of compare_theories()</source><translation>le résultat de compare_theories()</translation></message>
<message><source>the result of member.design()</source><translation>le résultat de member.design()</translation></message>
<message><source>the result of member.solve()</source><translation>le résultat de member.solve()</translation></message>
<message><source>the result {name} is of another member or theory than the first: an envelope takes results that differ in their loads alone</source><translation>le résultat {name} concerne une autre barre ou une autre théorie que le premier : une enveloppe prend des résultats qui ne diffèrent que par leurs charges</translation></message>
<message><source>the rules are for carbon steel, and {name} is none. Choose a structural steel, for the member and for its solid</source><translation>les règles valent pour l'acier au carbone, et {name} n'en est pas un. Choisissez un acier de construction, pour la barre et pour son solide</translation></message>
<message><source>the rules are for steel, and a material with E = {modulus} and ν = {ratio} is none. In a script, give lengths in millimetres and forces in newtons</source><translation>les règles valent pour l'acier, et un matériau avec E = {modulus} et ν = {ratio} n'en est pas un. Dans un script, donnez les longueurs en millimètres et les forces en newtons</translation></message>
<message><source>the rules are for steel, and a material with a density of {density} is none</source><translation>les règles valent pour l'acier, et un matériau de masse volumique {density} n'en est pas un</translation></message>
<message><source>the rules begin at a thickness of {least}, and a wall has {own}</source><translation>les règles commencent à une épaisseur de {least}, et une paroi fait {own}</translation></message>
<message><source>the rules for this kind of section end at a yield stress of {most}, and the material has {fy}. Lower fy to that for a verdict on the safe side</source><translation>les règles pour ce type de section s'arrêtent à une limite d'élasticité de {most}, et le matériau a {fy}. Abaissez fy à cette valeur pour un verdict du côté de la sécurité</translation></message>
<message><source>the scale</source><translation>l'échelle</translation></message>
<message><source>the search was cancelled, and nothing is changed</source><translation>la recherche a été annulée, et rien n'a changé</translation></message>
<message><source>the second-order solution needs more than {limit} elements: analyse a shorter part</source><translation>la solution du second ordre exige plus de {limit} éléments : analysez un tronçon plus court</translation></message>
<message><source>the section does not warp, so it cannot carry the bimoment at z = {z}</source><translation>la section ne gauchit pas, et ne peut donc pas reprendre le bimoment à z = {z}</translation></message>
<message><source>the section has no area: give a plate a thickness, or lump areas</source><translation>la section n'a pas d'aire : donnez une épaisseur à une plaque, ou ajoutez des aires concentrées</translation></message>
<message><source>the section has no torsion constant: its walls need a thickness</source><translation>la section n'a pas d'inertie de torsion : ses parois doivent avoir une épaisseur</translation></message>
<message><source>the section has too many cells or branches for a signature curve: its {strips} strips couple {nodes} nodes across</source><translation>la section a trop de cellules ou de branches pour une courbe de signature : ses {strips} bandes couplent {nodes} nœuds transversalement</translation></message>
<message><source>the section is in {count} unconnected parts: {first} and {second} have {fault} at {at}</source><translation>la section est en {count} parties disjointes : entre {first} et {second}, {fault} en {at}</translation></message>
<message><source>the section is not made of walls</source><translation>la section n'est pas constituée de parois</translation></message>
<message><source>the section must be a Section, not {given}</source><translation>la section doit être une Section, et non {given}</translation></message>
<message><source>the shape {name} cannot be made: {reason}</source><translation>la forme {name} ne peut pas être créée : {reason}</translation></message>
<message><source>the share of the bending stress</source><translation>la fraction de la contrainte de flexion</translation></message>
<message><source>the shear thickness</source><translation>l'épaisseur de cisaillement</translation></message>
<message><source>the size</source><translation>la taille</translation></message>
<message><source>the solve was cancelled: recompute to start it again</source><translation>la résolution a été annulée : recalculez pour la relancer</translation></message>
<message><source>the span that it was put on, span {span}, was split or has lost a support: choose its span again</source><translation>la travée sur laquelle cet objet était placé, la travée {span}, a été divisée ou a perdu un appui : choisissez de nouveau sa travée</translation></message>
<message><source>the spans add up to {typed}, but the member takes its length of {length} from a solid or an expression: change that, or the spans</source><translation>les travées totalisent {typed}, mais la barre tient sa longueur de {length} d'un solide ou d'une expression : modifiez celle-ci, ou les travées</translation></message>
<message><source>the start of the travel</source><translation>le début du parcours</translation></message>
<message><source>the start of {what}</source><translation>le début ({what})</translation></message>
<message><source>the station</source><translation>l'abscisse</translation></message>
<message><source>the station of a net cut</source><translation>l'abscisse d'une coupe nette</translation></message>
<message><source>the station of an opening</source><translation>l'abscisse d'une ouverture</translation></message>
<message><source>the station {station} is off {label}, which is {length} long</source><translation>l'abscisse {station} est hors de {label}, dont la longueur est {length}</translation></message>
<message><source>the steel's thickness</source><translation>l'épaisseur de l'acier</translation></message>
<message><source>the stiffeners buckle with the walls they hold, at {stress}, and the rules for stiffened plates (EN 1993-1-5, 4.5) are not implemented</source><translation>les raidisseurs flambent avec les parois qu'ils maintiennent, à {stress}, et les règles des plaques raidies (EN 1993-1-5, 4.5) ne sont pas programmées</translation></message>
<message><source>the stiffness {what}</source><translation>la raideur {what}</translation></message>
<message><source>the strength and stiffness of braces, sheeting and stiffeners (C2)</source><translation>la résistance et la rigidité des maintiens, des bacs et des raidisseurs (C2)</translation></message>
<message><source>the stresses are out of range: check the units of the forces</source><translation>les contraintes sont hors plage : vérifiez les unités des sollicitations</translation></message>
<message><source>the stresses are out of range: check the units of the loads</source><translation>les contraintes sont hors plage : vérifiez les unités des charges</translation></message>
<message><source>the supports at z = {first} and {second} are less than {gap} apart, too close for distortion: put them at one station</source><translation>les appuis à z = {first} et {second} sont distants de moins de {gap}, trop proches pour la distorsion : placez-les à la même abscisse</translation></message>
<message><source>the sway of a frame that the member is part of</source><translation>le déplacement latéral d'une ossature dont la barre fait partie</translation></message>
<message><source>the sway of a frame, and its notional loads (C1)</source><translation>le déplacement latéral d'une ossature, et ses charges fictives (C1)</translation></message>
<message><source>the sweep</source><translation>l'étude paramétrique</translation></message>
<message><source>the table takes values, and no expressions</source><translation>le tableau accepte des valeurs, et non des expressions</translation></message>
<message><source>the thickness</source><translation>l'épaisseur</translation></message>
<message><source>the thickness of the diaphragm at z = {z}</source><translation>l'épaisseur du diaphragme à z = {z}</translation></message>
<message><source>the thickness of {edge}</source><translation>l'épaisseur de {edge}</translation></message>
<message><source>the torque</source><translation>le moment de torsion</translation></message>
<message><source>the transverse bimoment</source><translation>le bimoment transversal</translation></message>
<message><source>the twist from {first} to {second}</source><translation>la rotation de torsion de {first} à {second}</translation></message>
<message><source>the units must be one of {choices}, not {given}</source><translation>les unités doivent figurer parmi {choices}, et non être {given}</translation></message>
<message><source>the wall at {at} is curved, folded back, or has a lip that slopes by less than 45°. The rules know only flat walls, their corners, and round or elliptical tubes</source><translation>la paroi en {at} est courbe, repliée, ou a un bord tombé incliné de moins de 45°. Les règles ne connaissent que les parois planes, leurs angles, et les tubes ronds ou elliptiques</translation></message>
<message><source>the walls are far thicker than they are long: check the units</source><translation>les parois sont bien plus épaisses que longues : vérifiez les unités</translation></message>
<message><source>the walls differ too much in width or thickness for a signature curve: rounding would decide the result</source><translation>les parois diffèrent trop en largeur ou en épaisseur pour une courbe de signature : les erreurs d'arrondi décideraient du résultat</translation></message>
<message><source>the walls that were found in the outline do not represent it. Give the section by its centre lines</source><translation>les parois trouvées dans le contour ne le représentent pas. Définissez la section par ses lignes moyennes</translation></message>
<message><source>the walls' buckling is in doubt. {reason}</source><translation>le voilement des parois est incertain. {reason}</translation></message>
<message><source>the web thickness, {thickness}, must be less than the flange width, {width}</source><translation>l'épaisseur d'âme, {thickness}, doit être inférieure à la largeur de semelle, {width}</translation></message>
<message><source>the web's stiffeners</source><translation>les raidisseurs de l'âme</translation></message>
<message><source>the {name} at {at} has b/t = {ratio}, and EN 1993-1-3 covers it up to {limit}</source><translation>la paroi en {at} ({name}) a b/t = {ratio}, et l'EN 1993-1-3 la couvre jusqu'à {limit}</translation></message>
<message><source>there are no edges of any length to read</source><translation>il n'y a aucune arête de longueur non nulle à lire</translation></message>
<message><source>there are no loads to find a size for</source><translation>il n'y a pas de charges pour lesquelles chercher une taille</translation></message>
<message><source>there are no loads to move</source><translation>il n'y a pas de charges à déplacer</translation></message>
<message><source>there are no units {name}: choose 'metric', 'US' or None</source><translation>les unités {name} n'existent pas : choisissez 'metric', 'US' ou None</translation></message>
<message><source>there is no family {name} in the catalogue: choose from {names}</source><translation>il n'y a pas de famille {name} dans le catalogue : choisissez parmi {names}</translation></message>
<message><source>there is no layout {name}: choose from {names}</source><translation>il n'y a pas de disposition {name} : choisissez parmi {names}</translation></message>
<message><source>there is no load case {name}: choose from {names}</source><translation>il n'y a pas de cas de charge {name} : choisissez parmi {names}</translation></message>
<message><source>there is no mode {number} to show</source><translation>il n'y a pas de mode {number} à afficher</translation></message>
<message><source>there is no part {part}. {advice}</source><translation>il n'y a pas de partie {part}. {advice}</translation></message>
<message><source>there is no part {part}: it holds {count}</source><translation>il n'y a pas de partie {part} : il en contient {count}</translation></message>
<message><source>there is no plate {given}: they are numbered 0 to {last}</source><translation>il n'y a pas de plaque {given} : elles sont numérotées de 0 à {last}</translation></message>
<message><source>there is no quantity {name} here: choose from {names}</source><translation>il n'y a pas ici de grandeur {name} : choisissez parmi {names}</translation></message>
<message><source>there is no quantity {name} to check here: choose from {names}</source><translation>il n'y a pas ici de grandeur {name} à vérifier : choisissez parmi {names}</translation></message>
<message><source>there is no shape {name}: choose from {names}, or name a size of the catalogue without any dimensions</source><translation>il n'y a pas de forme {name} : choisissez parmi {names}, ou nommez une taille du catalogue sans aucune dimension</translation></message>
<message><source>there is no size {name} in the catalogue: the nearest are {names}</source><translation>il n'y a pas de taille {name} dans le catalogue : les plus proches sont {names}</translation></message>
<message><source>there is no solid in {label}</source><translation>il n'y a pas de solide dans {label}</translation></message>
<message><source>there is no span {span}: the member has {count}</source><translation>il n'y a pas de travée {span} : la barre en a {count}</translation></message>
<message><source>there is no steel grade {name}: choose from {names}</source><translation>il n'y a pas de nuance d'acier {name} : choisissez parmi {names}</translation></message>
<message><source>there is no such file</source><translation>ce fichier n'existe pas</translation></message>
<message><source>there is no theory {name}: choose from {names}</source><translation>il n'y a pas de théorie {name} : choisissez parmi {names}</translation></message>
<message><source>there is no verdict: {reason}</source><translation>il n'y a pas de verdict : {reason}</translation></message>
<message><source>there is no {kind} mode to show</source><translation>il n'y a pas de mode {kind} à afficher</translation></message>
<message><source>these cases give more than {limit} combinations: put loads that always act together into one case, or let one case act span by span</source><translation>ces cas donnent plus de {limit} combinaisons : regroupez dans un même cas les charges qui agissent toujours ensemble, ou faites agir un cas travée par travée</translation></message>
<message><source>these forces cannot buckle the walls at a half-wavelength of {length}</source><translation>ces sollicitations ne peuvent pas faire voiler les parois à une demi-longueur d'onde de {length}</translation></message>
<message><source>this</source><translation>cette valeur</translation></message>
<message><source>this number is too large</source><translation>ce nombre est trop grand</translation></message>
<message><source>this outline is not made of walls, so it has no plate model: its constants and stresses come from the solid solver alone</source><translation>ce contour n'est pas constitué de parois, et n'a donc pas de modèle de plaques : ses caractéristiques et ses contraintes viennent du seul solveur de section pleine</translation></message>
<message><source>this result has no effective section: only one of class 4 by EN 1993 has</source><translation>ce résultat n'a pas de section efficace : seule une section de classe 4 selon l'EN 1993 en a une</translation></message>
<message><source>this rule has no option {name}: choose from {names}</source><translation>cette règle n'a pas d'option {name} : choisissez parmi {names}</translation></message>
<message><source>this section does not warp, so it cannot carry a bimoment</source><translation>cette section ne gauchit pas, et ne peut donc pas reprendre de bimoment</translation></message>
<message><source>this section does not warp, so it cannot carry a bimoment or a warping torque</source><translation>cette section ne gauchit pas, et ne peut donc reprendre ni bimoment ni torsion non uniforme</translation></message>
<message><source>this section has no torsion constant: its walls need a thickness</source><translation>cette section n'a pas d'inertie de torsion : ses parois doivent avoir une épaisseur</translation></message>
<message><source>this section is not folded from one sheet, and the provisions of AISI S100 for built-up members are not implemented. Check each part by itself</source><translation>cette section n'est pas pliée dans une seule tôle, et les dispositions de l'AISI S100 pour les barres composées ne sont pas programmées. Vérifiez chaque partie séparément</translation></message>
<message><source>this takes no unit, such as {own}</source><translation>cette valeur ne prend pas d'unité telle que {own}</translation></message>
<message><source>threads</source><translation>filetages</translation></message>
<message><source>three outlines lie in one another on {layers}, and one may be no edge</source><translation>trois contours sont imbriqués sur {layers}, et l'un n'est peut-être pas une arête</translation></message>
<message><source>to</source><translation>à</translation></message>
<message><source>too small, even if fully plastic</source><translation>trop petite, même entièrement plastifiée</translation></message>
<message><source>torque</source><translation>moment de torsion</translation></message>
<message><source>torsional</source><translation>torsion</translation></message>
<message><source>tube</source><translation>tube</translation></message>
<message><source>twist</source><translation>rotation de torsion</translation></message>
<message><source>twist_held must be True or False, not {value}</source><translation>twist_held doit valoir True ou False, et non {value}</translation></message>
<message><source>two flanges {thickness} thick leave no web in a depth of {depth}</source><translation>deux semelles épaisses de {thickness} ne laissent pas d'âme sur une hauteur de {depth}</translation></message>
<message><source>two headings name the same column</source><translation>deux en-têtes désignent la même colonne</translation></message>
<message><source>u0 is the plastic utilisation without shear, and r the share of that resistance outside the shear area. ρ, ρ2 (of the lesser shear force) and kT are taken at 1/u times the forces. τT is τw plus τt, in open sections plus τt/1.5.</source><translation>u0 est le taux de travail plastique sans cisaillement, et r la part de cette résistance hors de l'aire de cisaillement. ρ, ρ2 (du plus faible effort tranchant) et kT sont pris à 1/u fois les sollicitations. τT vaut τw plus τt, et dans les sections ouvertes τw plus τt/1,5.</translation></message>
<message><source>u0 is the utilisation with plane sections. Δσ is the elastic stress that shear lag adds, after Reissner (1946), in place of the rule's effective widths.</source><translation>u0 est le taux de travail avec des sections planes. Δσ est la contrainte élastique qu'ajoute le traînage de cisaillement, d'après Reissner (1946), à la place des largeurs efficaces de la règle.</translation></message>
<message><source>under {0}</source><translation>sous {0}</translation></message>
<message><source>upper bound of the I</source><translation>borne supérieure du I</translation></message>
<message><source>use "distortional" in first order</source><translation>utilisez la théorie distorsionnelle ("distortional") au premier ordre</translation></message>
<message><source>use "distortional", or add diaphragms</source><translation>utilisez la théorie distorsionnelle ("distortional"), ou ajoutez des diaphragmes</translation></message>
<message><source>utilisation</source><translation>taux de travail</translation></message>
<message><source>utilisation {0}, {1} governs</source><translation>taux de travail {0}, déterminant : {1}</translation></message>
<message><source>values</source><translation>valeurs</translation></message>
<message><source>vibration modes</source><translation>modes propres</translation></message>
<message><source>vibration needs the material's density: that of steel is 7850 kg/m³, which a script in N and mm gives as density=7.85e-9</source><translation>les vibrations exigent la masse volumique du matériau : celle de l'acier est 7850 kg/m³, qu'un script en N et mm écrit density=7.85e-9</translation></message>
<message><source>view</source><translation>vue</translation></message>
<message><source>vlasov</source><translation>Vlassov</translation></message>
<message><source>von Mises stress</source><translation>Contrainte de von Mises</translation></message>
<message><source>w is what the bending of the held web adds to the stress.</source><translation>w est ce que la flexion de l'âme maintenue ajoute à la contrainte.</translation></message>
<message><source>wall</source><translation>paroi</translation></message>
<message><source>walls {0}</source><translation>parois {0}</translation></message>
<message><source>warping</source><translation>gauchissement</translation></message>
<message><source>warping function</source><translation>fonction de gauchissement</translation></message>
<message><source>web</source><translation>âme</translation></message>
<message><source>web crippling and other local effects of loads and reactions</source><translation>l'enfoncement de l'âme et les autres effets locaux des charges et des réactions</translation></message>
<message><source>web crippling, alone and with bending (G5, H3)</source><translation>l'enfoncement de l'âme, seul et avec flexion (G5, H3)</translation></message>
<message><source>weight</source><translation>poids</translation></message>
<message><source>welded</source><translation>soudé</translation></message>
<message><source>what a net cut removes</source><translation>ce que retire une coupe nette</translation></message>
<message><source>what cannot be read may be part of the profile: {entities}</source><translation>ce qui est illisible peut faire partie du profilé : {entities}</translation></message>
<message><source>what is removed at z = {z} is no list of polygons: each needs three or more points (x, y)</source><translation>ce qui est retiré à z = {z} n'est pas une liste de polygones : chacun exige au moins trois points (x, y)</translation></message>
<message><source>wind</source><translation>vent</translation></message>
<message><source>with</source><translation>avec</translation></message>
<message><source>worst of {0} loadings</source><translation>le plus défavorable de {0} chargements</translation></message>
<message><source>write the coordinates as "x; y"</source><translation>écrivez les coordonnées sous la forme "x; y"</translation></message>
<message><source>x = {x} is off the box, which runs from 0 to {length}</source><translation>x = {x} est hors du caisson, qui va de 0 à {length}</translation></message>
<message><source>x in the coordinates of the profile's sketch</source><translation>x dans les coordonnées de l'esquisse du profilé</translation></message>
<message><source>x must be a number or an array of numbers, not {value}</source><translation>x doit être un nombre ou un tableau de nombres, et non {value}</translation></message>
<message><source>y in the coordinates of the profile's sketch</source><translation>y dans les coordonnées de l'esquisse du profilé</translation></message>
<message><source>yards</source><translation>yards</translation></message>
<message><source>yes</source><translation>oui</translation></message>
<message><source>yield stress</source><translation>limite d'élasticité</translation></message>
<message><source>z = {z}</source><translation>z = {z}</translation></message>
<message><source>z = {z} is off the member, which runs from 0 to {length}</source><translation>z = {z} est hors de la barre, qui va de 0 à {length}</translation></message>
<message><source>z = {z}, {point}</source><translation>z = {z}, {point}</translation></message>
<message><source>z must be a number or an array of numbers, not {value}</source><translation>z doit être un nombre ou un tableau de nombres, et non {value}</translation></message>
<message><source>zero</source><translation>zéro</translation></message>
<message><source>{0} (by its name)</source><translation>{0} (d'après son nom)</translation></message>
<message><source>{0} (default)</source><translation>{0} (par défaut)</translation></message>
<message><source>{0} (file)</source><translation>{0} (fichier)</translation></message>
<message><source>{0} (off or frozen)</source><translation>{0} (désactivé ou gelé)</translation></message>
<message><source>{0} as mass</source><translation>{0} en masse</translation></message>
<message><source>{0} at {1}</source><translation>{0} à {1}</translation></message>
<message><source>{0} distortional</source><translation>{0} distorsionnel</translation></message>
<message><source>{0} from {1} to {2}</source><translation>{0} de {1} à {2}</translation></message>
<message><source>{0} global</source><translation>{0} global</translation></message>
<message><source>{0} local</source><translation>{0} local</translation></message>
<message><source>{0} more loadings</source><translation>{0} autres chargements</translation></message>
<message><source>{0} more openings are less stressed, and not listed.</source><translation>{0} autres ouvertures, moins sollicitées, ne sont pas listées.</translation></message>
<message><source>{0} more walls are not listed.</source><translation>{0} autres parois ne sont pas listées.</translation></message>
<message><source>{0} moving from {1}</source><translation>{0} mobile depuis {1}</translation></message>
<message><source>{0} notes</source><translation>{0} remarques</translation></message>
<message><source>{0} over {1}</source><translation>{0} sur {1}</translation></message>
<message><source>{0} stands for {1}.</source><translation>{0} désigne {1}.</translation></message>
<message><source>{0} warnings</source><translation>{0} avertissements</translation></message>
<message><source>{0} × weight</source><translation>{0} × poids</translation></message>
<message><source>{0} × {1} as mass, gravity along ({2})</source><translation>{0} × {1} en masse, pesanteur selon ({2})</translation></message>
<message><source>{0} … {1}, {2} in all</source><translation>{0} … {1}, {2} en tout</translation></message>
<message><source>{0}, and the like under {1}</source><translation>{0}, et de même sous {1}</translation></message>
<message><source>{0}, at least {1}</source><translation>{0}, au moins {1}</translation></message>
<message><source>{0}, at most {1}</source><translation>{0}, au plus {1}</translation></message>
<message><source>{0}, first order</source><translation>{0}, premier ordre</translation></message>
<message><source>{0}, left out</source><translation>{0}, omis</translation></message>
<message><source>{0}, second order</source><translation>{0}, second ordre</translation></message>
<message><source>{0}, under {1}, at {2}</source><translation>{0}, sous {1}, à {2}</translation></message>
<message><source>{0}, under {1}: {2}.</source><translation>{0}, sous {1} : {2}.</translation></message>
<message><source>{0}, uplift</source><translation>{0}, soulèvement</translation></message>
<message><source>{0}, without factors</source><translation>{0}, sans pondération</translation></message>
<message><source>{0}: all {1} checks, utilisation {2}</source><translation>{0} : les {1} vérifications, taux de travail {2}</translation></message>
<message><source>{0}: held, empty for free, or the stiffness of a spring</source><translation>{0} : bloqué, vide pour libre, ou la raideur d'un ressort</translation></message>
<message><source>{0}: in no combination</source><translation>{0} : dans aucune combinaison</translation></message>
<message><source>{0}: stress {1}, deflection {2}.</source><translation>{0} : contrainte {1}, flèche {2}.</translation></message>
<message><source>{0}: utilisation {2}</source><translation>{0} : taux de travail {2}</translation></message>
<message><source>{0}: zero throughout</source><translation>{0} : nul partout</translation></message>
<message><source>{0}; loads are drawn without factors</source><translation>{0} ; les charges sont dessinées non pondérées</translation></message>
<message><source>{0}; nominal stresses on net sections</source><translation>{0} ; contraintes nominales sur les sections nettes</translation></message>
<message><source>{at}</source><translation>{at}</translation></message>
<message><source>{axis} of {what}</source><translation>{axis} ({what})</translation></message>
<message><source>{case} as {kind}</source><translation>{case} comme {kind}</translation></message>
<message><source>{case} at z = {z}</source><translation>{case} à z = {z}</translation></message>
<message><source>{case} on all spans</source><translation>{case} sur toutes les travées</translation></message>
<message><source>{case} on no span</source><translation>{case} sur aucune travée</translation></message>
<message><source>{case} on span {span}</source><translation>{case} sur la travée {span}</translation></message>
<message><source>{case} on spans {spans}</source><translation>{case} sur les travées {spans}</translation></message>
<message><source>{clause} ({name})</source><translation>{clause} ({name})</translation></message>
<message><source>{count} diagrams need a height of {height}: make the figure taller</source><translation>{count} diagrammes exigent une hauteur de {height} : augmentez la hauteur de la figure</translation></message>
<message><source>{count} more</source><translation>{count} de plus</translation></message>
<message><source>{count} {things} are more than the limit of {limit}</source><translation>{count} {things} dépassent la limite de {limit}</translation></message>
<message><source>{count}, up to {area}</source><translation>{count}, jusqu'à {area}</translation></message>
<message><source>{diaphragm}</source><translation>{diaphragm}</translation></message>
<message><source>{direction} must not be (0, 0)</source><translation>{direction} ne doit pas être (0, 0)</translation></message>
<message><source>{doubt}</source><translation>{doubt}</translation></message>
<message><source>{doubt}. The layers are read as drawn: compare the profile with the drawing.</source><translation>{doubt}. Les calques sont lus tels que dessinés : comparez le profilé au dessin.</translation></message>
<message><source>{element} of {label} is gone, or may no longer be what was picked: pick it again</source><translation>l'élément {element} de {label} a disparu, ou n'est peut-être plus celui qui avait été choisi : choisissez-le de nouveau</translation></message>
<message><source>{entity} (a mesh)</source><translation>{entity} (un maillage)</translation></message>
<message><source>{entity} ({why})</source><translation>{entity} ({why})</translation></message>
<message><source>{entity} is {width} wide, and may be a wall: if so, give its width as the thickness</source><translation>{entity} a une largeur de {width}, et peut être une paroi : dans ce cas, donnez sa largeur comme épaisseur</translation></message>
<message><source>{entity} is {width} wide. Its middle line is read, without that width. If it is a wall, give its width as the thickness.</source><translation>{entity} a une largeur de {width}. Sa ligne moyenne est lue, sans cette largeur. S'il s'agit d'une paroi, donnez sa largeur comme épaisseur.</translation></message>
<message><source>{entity} on layer {layer}</source><translation>{entity} sur le calque {layer}</translation></message>
<message><source>{first} and {others} more</source><translation>{first} et {others} de plus</translation></message>
<message><source>{first} and {second} are in different documents</source><translation>{first} et {second} sont dans des documents différents</translation></message>
<message><source>{first} and {second} meet at {at} without a node: they are not joined there. Give them a common node if they are one piece.</source><translation>{first} et {second} se rencontrent en {at} sans nœud : il n'y a pas de jonction à cet endroit. Donnez-leur un nœud commun s'il s'agit d'une seule pièce.</translation></message>
<message><source>{first} and {second} touch along their length, but are listed apart. If they act as one section, fuse them, or select only them and press Profile.</source><translation>{first} et {second} se touchent sur leur longueur, mais sont listés séparément. S'ils forment une seule section, fusionnez-les, ou ne sélectionnez qu'eux et cliquez sur Profilé.</translation></message>
<message><source>{grade} has no strength for a thickness of {thickness}: its table ends at {most}. Choose another grade, or give own values</source><translation>{grade} n'a pas de résistance pour une épaisseur de {thickness} : son tableau s'arrête à {most}. Choisissez une autre nuance, ou donnez des valeurs personnalisées</translation></message>
<message><source>{hole} at {at} lies {where}: a section is one connected part</source><translation>{hole} en {at} se trouve {where} : une section est d'un seul tenant</translation></message>
<message><source>{kind} at z = {start} to {end}</source><translation>{kind} de z = {start} à {end}</translation></message>
<message><source>{kind} buckling governs, at a factor of {factor}.</source><translation>Le mode {kind} est déterminant, à un facteur de {factor}.</translation></message>
<message><source>{kind} buckling governs, at a factor of {factor}: the walls buckle under these loads, so the global factor is too high. Thicken them, or use a design rule for slender sections.</source><translation>Le mode {kind} est déterminant, à un facteur de {factor} : les parois voilent sous ces charges, et le facteur global est donc trop élevé. Épaississez-les, ou utilisez une règle de calcul pour les sections élancées.</translation></message>
<message><source>{kind}: {reason}</source><translation>{kind} : {reason}</translation></message>
<message><source>{label} ({why})</source><translation>{label} ({why})</translation></message>
<message><source>{label} acts as placed, unlike other loads of the case {case}: let it act as they do, or give it a case of its own.</source><translation>{label} agit en place, contrairement à d'autres charges du cas {case} : faites-la agir comme elles, ou donnez-lui son propre cas.</translation></message>
<message><source>{label} belongs to no member: drag it onto one in the tree, or delete it</source><translation>{label} n'appartient à aucune barre : faites glisser cet objet sur une barre dans l'arborescence, ou supprimez-le</translation></message>
<message><source>{label} depends on the member: pick another</source><translation>{label} dépend de la barre : choisissez un autre objet</translation></message>
<message><source>{label} does not cover a loading {name}: choose from {names}</source><translation>{label} ne couvre pas de chargement {name} : choisissez parmi {names}</translation></message>
<message><source>{label} has no ThinWall profile to report on</source><translation>{label} n'a pas de profilé ThinWall pour une note de calcul</translation></message>
<message><source>{label} has no ThinWall results to tabulate</source><translation>{label} n'a pas de résultats ThinWall à mettre en tableau</translation></message>
<message><source>{label} has no YoungsModulus and PoissonRatio: choose a material that has both, or give own values</source><translation>{label} n'a pas YoungsModulus et PoissonRatio : choisissez un matériau qui a les deux, ou donnez des valeurs personnalisées</translation></message>
<message><source>{label} has no centre lines to give a thickness to</source><translation>{label} n'a pas de lignes moyennes auxquelles donner une épaisseur</translation></message>
<message><source>{label} has no design and no check for a size to pass: add one</source><translation>{label} n'a ni justification ni vérification qu'une taille doive satisfaire : ajoutez-en une</translation></message>
<message><source>{label} has no dimension or property {name}; it has: {names}</source><translation>{label} n'a pas de cote ni de propriété {name} ; il y a : {names}</translation></message>
<message><source>{label} has no edge {name}: it has Edge1 to Edge{count}</source><translation>{label} n'a pas d'arête {name} : ses arêtes vont de Edge1 à Edge{count}</translation></message>
<message><source>{label} has no edges to read</source><translation>{label} n'a pas d'arêtes à lire</translation></message>
<message><source>{label} has no edges yet</source><translation>{label} n'a pas encore d'arêtes</translation></message>
<message><source>{label} has no figure {name}</source><translation>{label} n'a pas de figure {name}</translation></message>
<message><source>{label} has no figure {name}: choose from {known}</source><translation>{label} n'a pas de figure {name} : choisissez parmi {known}</translation></message>
<message><source>{label} has no length between its end cuts: take another length</source><translation>{label} n'a pas de longueur entre ses coupes d'extrémité : retenez une autre longueur</translation></message>
<message><source>{label} has no loads to check</source><translation>{label} n'a pas de charges à vérifier</translation></message>
<message><source>{label} has no loads to combine</source><translation>{label} n'a pas de charges à combiner</translation></message>
<message><source>{label} has no material at the station {station}</source><translation>{label} n'a pas de matière à l'abscisse {station}</translation></message>
<message><source>{label} has no results: {reason}</source><translation>{label} n'a pas de résultats : {reason}</translation></message>
<message><source>{label} has no template, and so no edges: give a position</source><translation>{label} n'a pas de modèle de page, et donc pas de bords : donnez une position</translation></message>
<message><source>{label} has nothing to sweep. In a sketch, give a dimension a name first</source><translation>{label} n'a rien à faire varier. Dans une esquisse, nommez d'abord une cote</translation></message>
<message><source>{label} has only service combinations. Add one for strength</source><translation>{label} n'a que des combinaisons de service. Ajoutez-en une de résistance</translation></message>
<message><source>{label} is a perspective, which has no one scale</source><translation>{label} est une perspective, qui n'a pas d'échelle unique</translation></message>
<message><source>{label} is a solid, which is read as an outline with no thickness</source><translation>{label} est un solide, qui est lu comme un contour, sans épaisseur</translation></message>
<message><source>{label} is invalid: {reason}</source><translation>{label} n'est pas valide : {reason}</translation></message>
<message><source>{label} is no size of the catalogue, so the family to search must be named</source><translation>{label} n'est pas une taille du catalogue : il faut donc nommer la famille à parcourir</translation></message>
<message><source>{label} is not a plain view, a view of a projection group or a simple section view</source><translation>{label} n'est ni une vue simple, ni une vue d'un groupe de projections, ni une vue en coupe simple</translation></message>
<message><source>{label} is not a section of a plain view or of another section</source><translation>{label} n'est pas une coupe d'une vue simple ou d'une autre coupe</translation></message>
<message><source>{label} is not a solid of revolution with one section all along</source><translation>{label} n'est pas un solide de révolution de section constante</translation></message>
<message><source>{label} is not a solid's, so the member needs a length</source><translation>{label} n'est pas le profilé d'un solide : la barre doit donc avoir une longueur</translation></message>
<message><source>{label} is not a source of {profile}</source><translation>{label} n'est pas une source de {profile}</translation></message>
<message><source>{label} is not a standard shape, or more than its dimensions was edited: draw a new one</source><translation>{label} n'est pas une forme standard, ou a été modifié au-delà de ses cotes : dessinez-en une nouvelle</translation></message>
<message><source>{label} is not prismatic: it runs in several directions, as if another member were fused to it. Select the members themselves, or split the solid into them</source><translation>{label} n'est pas prismatique : il s'étend dans plusieurs directions, comme si une autre barre lui était fusionnée. Sélectionnez les barres elles-mêmes, ou divisez le solide en barres</translation></message>
<message><source>{label} is not prismatic: its gross section stands for the whole length, less its openings, also when it is cut at {station}. Switch off Cut at station.</source><translation>{label} n'est pas prismatique : sa section brute vaut pour toute la longueur, moins ses ouvertures, même lorsqu'il est coupé à {station}. Désactivez Couper à une abscisse.</translation></message>
<message><source>{label} is not prismatic: its sides bound no one section. Choose a station at which to cut it</source><translation>{label} n'est pas prismatique : ses faces latérales ne délimitent pas une section unique. Choisissez une abscisse où le couper</translation></message>
<message><source>{label} is not prismatic: the results hold for its section at {station} only. Cut it where it is weakest, or analyse several stations.</source><translation>{label} n'est pas prismatique : les résultats ne valent que pour sa section à {station}. Coupez-le là où il est le plus faible, ou analysez plusieurs abscisses.</translation></message>
<message><source>{label} is not prismatic: {reason}. Choose a station at which to cut it</source><translation>{label} n'est pas prismatique : {reason}. Choisissez une abscisse où le couper</translation></message>
<message><source>{label} is of both {first} and {second}: choose one material for the analysis</source><translation>{label} est à la fois en {first} et en {second} : choisissez un seul matériau pour l'analyse</translation></message>
<message><source>{label} is on another page</source><translation>{label} est sur une autre page</translation></message>
<message><source>{label} must lie directly on a page</source><translation>{label} doit se trouver directement sur une page</translation></message>
<message><source>{label} names the load case {case} twice</source><translation>{label} nomme deux fois le cas de charge {case}</translation></message>
<message><source>{label} names the load case {case}, which has no loads</source><translation>{label} nomme le cas de charge {case}, qui n'a pas de charges</translation></message>
<message><source>{label} needs an XDirection at an angle to its Direction</source><translation>{label} exige une XDirection non parallèle à sa Direction</translation></message>
<message><source>{label} needs one factor for each of its load cases</source><translation>{label} exige un coefficient pour chacun de ses cas de charge</translation></message>
<message><source>{label} no longer has a solid {number}</source><translation>{label} n'a plus de solide {number}</translation></message>
<message><source>{label} no longer has an element {number}</source><translation>{label} n'a plus d'élément {number}</translation></message>
<message><source>{label} no longer has the {element} that was picked</source><translation>{label} n'a plus l'élément {element} qui avait été choisi</translation></message>
<message><source>{label} shows nothing</source><translation>{label} ne montre rien</translation></message>
<message><source>{less} must be less than {more}, but is {size} against {limit}</source><translation>{less} doit être inférieur à {more}, mais vaut {size} contre {limit}</translation></message>
<message><source>{loading} holds several moving cases, {cases}: put loads that travel together into one case, and give the others combinations of their own</source><translation>{loading} contient plusieurs cas mobiles, {cases} : regroupez dans un même cas les charges qui se déplacent ensemble, et donnez aux autres leurs propres combinaisons</translation></message>
<message><source>{load}</source><translation>{load}</translation></message>
<message><source>{load} cannot move: only point loads and point torques do</source><translation>{load} ne peut pas se déplacer : seuls les charges et les couples ponctuels le peuvent</translation></message>
<message><source>{load}{kind}</source><translation>{load}{kind}</translation></message>
<message><source>{mode}</source><translation>{mode}</translation></message>
<message><source>{mode} ({number})</source><translation>{mode} ({number})</translation></message>
<message><source>{mode} along {axis}</source><translation>{mode} selon {axis}</translation></message>
<message><source>{mode} at z = {z}</source><translation>{mode} à z = {z}</translation></message>
<message><source>{mode}, softened by the loads</source><translation>{mode}, avec assouplissement par les charges</translation></message>
<message><source>{names} and {more} more</source><translation>{names} et {more} de plus</translation></message>
<message><source>{name}</source><translation>{name}</translation></message>
<message><source>{name} cannot be {value}: choose from {names}</source><translation>{name} ne peut pas valoir {value} : choisissez parmi {names}</translation></message>
<message><source>{name} cannot follow a change of size: only holes and slots through the flat part of an upright or level wall can</source><translation>{name} ne peut pas suivre un changement de taille : seuls le peuvent les trous ronds et oblongs dans la partie plane d'une paroi verticale ou horizontale</translation></message>
<message><source>{name} cuts the member in two at z = {z}</source><translation>{name} coupe la barre en deux à z = {z}</translation></message>
<message><source>{name} did not finish within {seconds} s</source><translation>{name} ne s'est pas terminé en {seconds} s</translation></message>
<message><source>{name} does not fit into the flat part of its wall</source><translation>{name} ne tient pas dans la partie plane de sa paroi</translation></message>
<message><source>{name} has a load or a support over it at z = {z}: one chord carries that alone, which may add {stress} that is not computed. Move the opening, or check the chord by hand.</source><translation>{name} a une charge ou un appui à son aplomb à z = {z} : une seule membrure reprend cet effort, ce qui peut ajouter {stress}, non pris en compte dans le calcul. Déplacez l'ouverture, ou vérifiez la membrure à la main.</translation></message>
<message><source>{name} is a combination for ASD. Design by ASD, or generate those for LRFD</source><translation>{name} est une combinaison ASD. Justifiez selon l'ASD, ou générez celles du LRFD</translation></message>
<message><source>{name} is a service combination. Choose one for strength</source><translation>{name} est une combinaison de service. Choisissez-en une de résistance</translation></message>
<message><source>{name} is off the member: it runs from z = {start} to {end}, and the member from 0 to {length}</source><translation>{name} est hors de la barre : son étendue va de z = {start} à {end}, et la barre de 0 à {length}</translation></message>
<message><source>{name} leaves a chord or a strip that may buckle by itself at z = {z}: its critical stress is roughly {stress}, and its strength is not computed. Shorten or stiffen the opening, or check the strip by hand.</source><translation>{name} laisse une membrure ou une bande qui peut flamber isolément à z = {z} : sa contrainte critique est d'environ {stress}, et sa résistance n'est pas calculée. Raccourcissez ou raidissez l'ouverture, ou vérifiez la bande à la main.</translation></message>
<message><source>{name} leaves a narrow post at z = {z}: it may reach {stress} or buckle, which is not computed. Space the openings more widely, or check the post by hand.</source><translation>{name} laisse un montant étroit à z = {z} : il peut atteindre {stress} ou flamber, ce qui n'est pas calculé. Espacez davantage les ouvertures, ou vérifiez le montant à la main.</translation></message>
<message><source>{name} may make the walls buckle sooner at z = {z}: their factor of {factor} is that without it, and only half of that can be relied on. Stiffen the opening, or check it with a shell model.</source><translation>{name} peut faire voiler les parois plus tôt à z = {z} : leur facteur de {factor} est celui sans l'ouverture, et l'on ne peut compter que sur sa moitié. Raidissez l'ouverture, ou vérifiez-la avec un modèle de coques.</translation></message>
<message><source>{name} misses the section: nothing that it removes near {at} is material</source><translation>{name} n'atteint pas la section : rien de ce qui est retiré près de {at} n'est de la matière</translation></message>
<message><source>{name} must lie between {low} and {high}, not at {value}</source><translation>{name} doit se situer entre {low} et {high}, et non à {value}</translation></message>
<message><source>{name} of a {owner}</source><translation>{name} d'un {owner}</translation></message>
<message><source>{name} of {label}</source><translation>{name} de {label}</translation></message>
<message><source>{name} of {label} has a unit that cannot be swept</source><translation>{name} de {label} a une unité qui ne se prête pas à une étude paramétrique</translation></message>
<message><source>{name} of {label} is given by the expression {formula}: change what that refers to, or clear it</source><translation>{name} de {label} est donné par l'expression {formula} : modifiez ce à quoi elle renvoie, ou effacez-la</translation></message>
<message><source>{name} of {label} is not a number</source><translation>{name} de {label} n'est pas un nombre</translation></message>
<message><source>{name} opens the closed section at z = {z}: the shear flow has to pass round it, which may add {bending} that is not computed. Shorten it, or check it with a shell or solid model.</source><translation>{name} ouvre la section fermée à z = {z} : le flux de cisaillement doit contourner l'ouverture, ce qui peut ajouter {bending}, non pris en compte dans le calcul. Raccourcissez-la, ou vérifiez-la avec un modèle de coques ou volumique.</translation></message>
<message><source>{name} removes nothing: it needs cuts at its start and its end, and a polygon with an area</source><translation>{name} ne retire rien : il lui faut des coupes à son début et à sa fin, et un polygone d'aire non nulle</translation></message>
<message><source>{name} stopped with status {status}</source><translation>{name} s'est arrêté avec le code {status}</translation></message>
<message><source>{name} warps the net section at z = {z}: the walls beside it bend by themselves, which may add {stress} that is not computed. Make it smaller, or check it with a shell or solid model.</source><translation>{name} fait gauchir la section nette à z = {z} : les parois voisines fléchissent isolément, ce qui peut ajouter {stress}, non pris en compte dans le calcul. Réduisez l'ouverture, ou vérifiez-la avec un modèle de coques ou volumique.</translation></message>
<message><source>{name} {version} or newer ({fault})</source><translation>{name} {version} ou plus récent ({fault})</translation></message>
<message><source>{name}: {why}</source><translation>{name} : {why}</translation></message>
<message><source>{notice} This is under {loading}, and the like holds under {others}.</source><translation>{notice} Ceci vaut sous {loading}, et de même sous {others}.</translation></message>
<message><source>{notice} This is under {loading}.</source><translation>{notice} Ceci vaut sous {loading}.</translation></message>
<message><source>{opening}, {place}</source><translation>{opening}, {place}</translation></message>
<message><source>{outline} is read as material, but may be a border. If it is one, leave its layer out or delete it from the drawing.</source><translation>Un élément est lu comme de la matière, mais peut être un cadre : {outline}. Si c'en est un, excluez son calque ou supprimez-le du dessin.</translation></message>
<message><source>{outline} may be the drawing's border or the profile's edge</source><translation>{outline} peut être le cadre du dessin ou le bord du profilé</translation></message>
<message><source>{outline} was taken for a border, and left out. If it is material, make the profile from the drawing's edges instead.</source><translation>Un élément a été pris pour un cadre, et ignoré : {outline}. S'il s'agit de matière, créez plutôt le profilé à partir des arêtes du dessin.</translation></message>
<message><source>{own} is no unit like {symbol}</source><translation>{own} n'est pas une unité du même genre que {symbol}</translation></message>
<message><source>{path} cannot be read: {reason}</source><translation>{path} ne peut pas être lu : {reason}</translation></message>
<message><source>{path} cannot be written without FreeCAD's GUI: write .html, and print that from a browser</source><translation>{path} ne peut pas être écrit sans l'interface graphique de FreeCAD : écrivez un .html, et imprimez-le depuis un navigateur</translation></message>
<message><source>{path} cannot be written: choose another folder or name</source><translation>{path} ne peut pas être écrit : choisissez un autre dossier ou un autre nom</translation></message>
<message><source>{path} cannot be written: {reason}</source><translation>{path} ne peut pas être écrit : {reason}</translation></message>
<message><source>{path} must end in .csv or .json</source><translation>{path} doit se terminer par .csv ou .json</translation></message>
<message><source>{path} must end in .html or .pdf</source><translation>{path} doit se terminer par .html ou .pdf</translation></message>
<message><source>{program} could not be started: {reason}</source><translation>{program} n'a pas pu être lancé : {reason}</translation></message>
<message><source>{reaction} along a line</source><translation>{reaction} le long d'une ligne</translation></message>
<message><source>{reaction} at {z}</source><translation>{reaction} à {z}</translation></message>
<message><source>{reason}</source><translation>{reason}</translation></message>
<message><source>{reference} {title}</source><translation>{reference} {title}</translation></message>
<message><source>{ring} crosses {other} at {at}</source><translation>{ring} croise {other} en {at}</translation></message>
<message><source>{ring} encloses no area: its points lie on one line through {at}</source><translation>{ring} n'enferme aucune aire : ses points sont sur une même droite passant par {at}</translation></message>
<message><source>{ring} needs at least 3 points, but has {count}</source><translation>{ring} exige au moins 3 points, mais en a {count}</translation></message>
<message><source>{ring} reaches {at}: check the units</source><translation>{ring} atteint {at} : vérifiez les unités</translation></message>
<message><source>{ring} touches {other} at {at}</source><translation>{ring} touche {other} en {at}</translation></message>
<message><source>{sketch} no longer solves in this FreeCAD, so the stored shape is used. Mend the sketch before you change the shape.</source><translation>{sketch} ne se résout plus dans ce FreeCAD : la forme enregistrée est donc utilisée. Réparez l'esquisse avant de modifier la forme.</translation></message>
<message><source>{start}; {end}</source><translation>{start} ; {end}</translation></message>
<message><source>{support}</source><translation>{support}</translation></message>
<message><source>{support} holds the twist of the whole section, since it names no point of a wall. If it holds one flange, the other can buckle far sooner by bending the web: give the point at which it acts.</source><translation>{support} bloque la torsion de toute la section, car il ne désigne aucun point d'une paroi. S'il ne maintient qu'une semelle, l'autre peut flamber bien plus tôt en fléchissant l'âme : indiquez le point où il agit.</translation></message>
<message><source>{support} is too short for distortion: make it a point support</source><translation>{support} est trop court pour la distorsion : faites-en un appui ponctuel</translation></message>
<message><source>{support} must be a Support, not {value}</source><translation>{support} doit être un Support, et non {value}</translation></message>
<message><source>{symbol} ({origin})</source><translation>{symbol} ({origin})</translation></message>
<message><source>{text}</source><translation>{text}</translation></message>
<message><source>{text} does not apply to this kind</source><translation>{text} ne s'applique pas à ce type</translation></message>
<message><source>{text} is no span: type spans as 6 m + 6 m, 3 × 5 m or 6 m + 1.5 m free</source><translation>{text} n'est pas une travée : saisissez les travées sous la forme 6 m + 6 m, 3 × 5 m ou 6 m + 1,5 m libre</translation></message>
<message><source>{text} is none of {names}</source><translation>{text} ne figure pas parmi {names}</translation></message>
<message><source>{text} is not a number, with or without a unit</source><translation>{text} n'est pas un nombre, avec ou sans unité</translation></message>
<message><source>{text} may have a sign between thousands: write {large} or {small}</source><translation>{text} contient peut-être un séparateur de milliers : écrivez {large} ou {small}</translation></message>
<message><source>{title}</source><translation>{title}</translation></message>
<message><source>{user} refers to node {node}, but the nodes are numbered 0 to {last}</source><translation>{user} renvoie au nœud {node}, mais les nœuds sont numérotés de 0 à {last}</translation></message>
<message><source>{user} refers to {label}</source><translation>{user} renvoie à {label}</translation></message>
<message><source>{value} at {z}</source><translation>{value} à {z}</translation></message>
<message><source>{value} here</source><translation>{value} ici</translation></message>
<message><source>{version} is installed</source><translation>la version {version} est installée</translation></message>
<message><source>{view} does not show the place where {profile} is</source><translation>{view} ne montre pas l'endroit où se trouve {profile}</translation></message>
<message><source>{view} may be out of date: turn on KeepUpdated of {page}</source><translation>{view} n'est peut-être pas à jour : activez KeepUpdated de {page}</translation></message>
<message><source>{wall}</source><translation>{wall}</translation></message>
<message><source>{wall} at {at} has no thickness</source><translation>{wall} en {at} n'a pas d'épaisseur</translation></message>
<message><source>{wall} at {at} has no thickness, so its local buckling cannot be found</source><translation>{wall} en {at} n'a pas d'épaisseur, et son voilement local ne peut donc pas être calculé</translation></message>
<message><source>{wall} at {at} has no thickness, so nothing resists distortion: give it one, or use "shear-deformable"</source><translation>{wall} en {at} n'a pas d'épaisseur, et rien ne résiste donc à la distorsion : donnez-lui-en une, ou utilisez la théorie avec cisaillement ("shear-deformable")</translation></message>
<message><source>{wall} has zero length: nodes {start} and {end} are both at {at}</source><translation>{wall} a une longueur nulle : les nœuds {start} et {end} sont tous deux en {at}</translation></message>
<message><source>{wall} is not a thin shell: it is thicker than a fifth of its distance from the axis of curvature. Check the beam with a solid model.</source><translation>{wall} n'est pas une coque mince : son épaisseur dépasse le cinquième de sa distance à l'axe de courbure. Vérifiez la poutre avec un modèle volumique.</translation></message>
<message><source>{wall} is slender enough to buckle before it yields. These moments leave that out: thicken the wall, or check local buckling separately.</source><translation>{wall} est assez élancée pour voiler avant de se plastifier. Ces moments n'en tiennent pas compte : épaississez la paroi, ou vérifiez le voilement local séparément.</translation></message>
<message><source>{wall} is taken as a solid sheet, though it has a shear thickness of its own. A lattice wall holds the section's shape less well: check it with a model of its bars.</source><translation>{wall} est prise comme une tôle pleine, bien qu'elle ait sa propre épaisseur de cisaillement. Une paroi en treillis conserve moins bien la forme de la section : vérifiez-la avec un modèle de ses barres.</translation></message>
<message><source>{wall} is {thickness} thick in a section {size} across: it is not thin-walled. Analyse its outline instead.</source><translation>{wall} a une épaisseur de {thickness} dans une section large de {size} : celle-ci n'est pas à parois minces. Analysez plutôt son contour.</translation></message>
<message><source>{wall} is {thickness} thick: a curved beam's walls bend, and need at least 1/{limit} of the section's size</source><translation>{wall} a une épaisseur de {thickness} : les parois d'une poutre courbe fléchissent, et exigent au moins 1/{limit} de la taille de la section</translation></message>
<message><source>{wall} must be (node, node, thickness) or a Plate, not {given}</source><translation>{wall} doit être (nœud, nœud, épaisseur) ou un Plate, et non {given}</translation></message>
<message><source>{wall} repeats {other} between nodes {start} and {end}</source><translation>{wall} répète {other} entre les nœuds {start} et {end}</translation></message>
<message><source>{what} ({layers})</source><translation>{what} ({layers})</translation></message>
<message><source>{what} at z = {z} is off the member, which runs from 0 to {length}</source><translation>{what} à z = {z} est hors de la barre, qui va de 0 à {length}</translation></message>
<message><source>{what} cannot be {given}: the unit does not fit</source><translation>{what} ne peut pas valoir {given} : l'unité ne convient pas</translation></message>
<message><source>{what} is not a load: {value}</source><translation>{what} n'est pas une charge : {value}</translation></message>
<message><source>{what} is out of range: check the units</source><translation>{what} est hors plage : vérifiez les unités</translation></message>
<message><source>{what} must be 'held', 'free' or a stiffness, not {value}</source><translation>{what} doit être 'held', 'free' ou une raideur, et non {value}</translation></message>
<message><source>{what} must be a PointMass or a LineMass, not {value}</source><translation>{what} doit être un PointMass ou un LineMass, et non {value}</translation></message>
<message><source>{what} must be a finite number, not {value}</source><translation>{what} doit être un nombre fini, et non {value}</translation></message>
<message><source>{what} must be a list, not {value}</source><translation>{what} doit être une liste, et non {value}</translation></message>
<message><source>{what} must be a number or a quantity, not {value}</source><translation>{what} doit être un nombre ou une quantité, et non {value}</translation></message>
<message><source>{what} must be a pair (x, y), not {value}</source><translation>{what} doit être un couple (x, y), et non {value}</translation></message>
<message><source>{what} must be a vector (x, y, z) that is not zero</source><translation>{what} doit être un vecteur (x, y, z) non nul</translation></message>
<message><source>{what} must be a whole number from 1 up, not {value}</source><translation>{what} doit être un entier au moins égal à 1, et non {value}</translation></message>
<message><source>{what} must be a {kind}, not {given}</source><translation>{what} doit être de type {kind}, et non {given}</translation></message>
<message><source>{what} must be greater than zero, not {value}</source><translation>{what} doit être un nombre supérieur à zéro, et non {value}</translation></message>
<message><source>{what} must be less than a full turn, in radians</source><translation>{what} doit faire moins d'un tour complet, en radians</translation></message>
<message><source>{what} must end after it starts, not run {start} to {end}</source><translation>{what} doit finir après son début, et non aller de {start} à {end}</translation></message>
<message><source>{what} must lie above -1 and not above 0.5, not at {value}</source><translation>{what} doit dépasser -1 sans dépasser 0,5, et non valoir {value}</translation></message>
<message><source>{what} must not be negative, but is {value}</source><translation>{what} ne doit pas être un nombre négatif, mais vaut {value}</translation></message>
<message><source>{what} needs the material's unit_weight</source><translation>{what} exige le unit_weight du matériau</translation></message>
<message><source>{what} of {wall}</source><translation>{what} de {wall}</translation></message>
<message><source>{z} is off the member, which is {length} long</source><translation>{z} est hors de la barre, dont la longueur est {length}</translation></message>
<message><source>Ωb, for bending</source><translation>Ωb, pour la flexion</translation></message>
<message><source>Ωc, for compression</source><translation>Ωc, pour la compression</translation></message>
<message><source>Ωt, for yielding in tension</source><translation>Ωt, pour la plastification en traction</translation></message>
<message><source>Ωu, for rupture</source><translation>Ωu, pour la rupture</translation></message>
<message><source>Ωv, for shear</source><translation>Ωv, pour le cisaillement</translation></message>
<message><source>γM0, for sections</source><translation>γM0, pour les sections</translation></message>
<message><source>γM1, for buckling</source><translation>γM1, pour les instabilités</translation></message>
<message><source>γM2, for fracture</source><translation>γM2, pour la rupture</translation></message>
<message><source>η, for shear buckling</source><translation>η, pour le voilement par cisaillement</translation></message>
<message><source>η1 is the section's utilisation by its normal forces. The utilisation is 1 over the factor on all forces that reaches the limit.</source><translation>η1 est le taux de travail de la section sous ses sollicitations normales. Le taux de travail est l'inverse du facteur sur toutes les sollicitations qui atteint la limite.</translation></message>
<message><source>σcr,s is the lowest distortional stress of the signature curve.</source><translation>σcr,s est la plus faible contrainte distorsionnelle de la courbe de signature.</translation></message>
<message><source>φb, for bending</source><translation>φb, pour la flexion</translation></message>
<message><source>φc, for compression</source><translation>φc, pour la compression</translation></message>
<message><source>φt, for yielding in tension</source><translation>φt, pour la plastification en traction</translation></message>
<message><source>φu, for rupture</source><translation>φu, pour la rupture</translation></message>
<message><source>φv, for shear</source><translation>φv, pour le cisaillement</translation></message>
<message><source>… and {0} more: see the report</source><translation>… et {0} de plus : voir la note de calcul</translation></message>
<message><source>… and {count} more: see the report</source><translation>… et {count} de plus : voir la note de calcul</translation></message>
<message><source>… see the report</source><translation>… voir la note de calcul</translation></message>
</context><context><name>App::Property</name><message><source>A circular edge that gives the curvature</source><translation>Une arête circulaire qui donne la courbure</translation></message>
<message><source>A material object, or a shape with a material, whose values replace those here</source><translation>Un objet matériau, ou une forme dotée d'un matériau, dont les valeurs remplacent celles-ci</translation></message>
<message><source>A steel such as S355, whose strength follows the thickest wall until a value is changed</source><translation>Un acier tel que S355, dont la résistance suit la paroi la plus épaisse tant qu'aucune valeur n'est modifiée</translation></message>
<message><source>A vertex, which is followed as it moves</source><translation>Un sommet, qui est suivi lorsqu'il se déplace</translation></message>
<message><source>Act along a stretch, as sheeting does</source><translation>Agir sur un tronçon, comme un bac acier</translation></message>
<message><source>An unsymmetric section is held all along</source><translation>Une section dissymétrique est maintenue sur toute la longueur</translation></message>
<message><source>Annotation</source><translation>Annotation</translation></message>
<message><source>Automatic is Vlasov's for a thin open section, and otherwise shear-deformable</source><translation>En automatique : Vlassov pour une section ouverte mince, sinon la théorie avec cisaillement</translation></message>
<message><source>Beam</source><translation>Poutre</translation></message>
<message><source>Bimoment: the sum of axial forces times ω</source><translation>Bimoment : la somme des forces axiales multipliées par ω</translation></message>
<message><source>Buckling</source><translation>Instabilité</translation></message>
<message><source>By each theory, in MPa</source><translation>Par théorie, en MPa</translation></message>
<message><source>Case</source><translation>Cas</translation></message>
<message><source>Cases and combinations to cover; empty is all</source><translation>Cas et combinaisons à couvrir ; vide pour tous</translation></message>
<message><source>Centres</source><translation>Centres</translation></message>
<message><source>Check</source><translation>Vérification</translation></message>
<message><source>Combination</source><translation>Combinaison</translation></message>
<message><source>Comparison</source><translation>Comparaison</translation></message>
<message><source>Current, or why there are no results</source><translation>À jour, ou la raison de l'absence de résultats</translation></message>
<message><source>Cut a solid that is not prismatic</source><translation>Couper un solide non prismatique</translation></message>
<message><source>Cut the member where the stress is largest</source><translation>Couper la barre là où la contrainte est maximale</translation></message>
<message><source>Cw by thin-wall theory</source><translation>Cw selon la théorie des parois minces</translation></message>
<message><source>Design</source><translation>Justification</translation></message>
<message><source>Designs and checks of stress take those for strength, checks of movement the others</source><translation>Les justifications et les vérifications de contrainte prennent celles de résistance, les vérifications de déplacement les autres</translation></message>
<message><source>Diagram</source><translation>Diagramme</translation></message>
<message><source>Diaphragm</source><translation>Diaphragme</translation></message>
<message><source>Diaphragms besides those of the supports</source><translation>Diaphragmes en plus de ceux des appuis</translation></message>
<message><source>Display</source><translation>Affichage</translation></message>
<message><source>Distance z along the member</source><translation>Distance z le long de la barre</translation></message>
<message><source>Distortional buckling factor</source><translation>Facteur critique de distorsion</translation></message>
<message><source>Draw the deformed shape</source><translation>Dessiner la déformée</translation></message>
<message><source>Draw the reactions as arrows</source><translation>Dessiner les réactions par des flèches</translation></message>
<message><source>Draw the section larger, for a long member</source><translation>Agrandir la section, pour une barre longue</translation></message>
<message><source>Each mark's section, for good</source><translation>La section de chaque repère, définitivement</translation></message>
<message><source>Envelope</source><translation>Enveloppe</translation></message>
<message><source>Factor on the displacements; 0 is automatic</source><translation>Facteur sur les déplacements ; 0 pour automatique</translation></message>
<message><source>Factor on the section in the 3D view; 0 is automatic</source><translation>Facteur sur la section dans la vue 3D ; 0 pour automatique</translation></message>
<message><source>Factored combinations of load cases</source><translation>Combinaisons pondérées de cas de charge</translation></message>
<message><source>Fail while the result has a warning</source><translation>Échouer tant que le résultat porte un avertissement</translation></message>
<message><source>False also while there is no current result</source><translation>Faux aussi tant qu'il n'y a pas de résultat à jour</translation></message>
<message><source>Figure</source><translation>Figure</translation></message>
<message><source>First-yield over straight plastic moment</source><translation>Moment élastique limite sur moment plastique de la poutre droite</translation></message>
<message><source>Follow the material of the profile's solid, if it has one, until a value is changed here</source><translation>Suivre le matériau du solide du profilé, s'il en a un, tant qu'aucune valeur n'est modifiée ici</translation></message>
<message><source>For self-weight and vibration; 0 if it is not known</source><translation>Pour le poids propre et les vibrations ; 0 si elle est inconnue</translation></message>
<message><source>Force along the member</source><translation>Force le long de la barre</translation></message>
<message><source>Force along the sketch's x</source><translation>Force selon l'axe x de l'esquisse</translation></message>
<message><source>Force along the sketch's y</source><translation>Force selon l'axe y de l'esquisse</translation></message>
<message><source>Freedoms</source><translation>Degrés de liberté</translation></message>
<message><source>From the centre of curvature to the centroid</source><translation>Du centre de courbure au centre de gravité</translation></message>
<message><source>From the centroid to the shear centre, along x</source><translation>Du centre de gravité au centre de cisaillement, selon x</translation></message>
<message><source>From the centroid to the shear centre, along y</source><translation>Du centre de gravité au centre de cisaillement, selon y</translation></message>
<message><source>From zero to the peak, between two values, or as a share of a limit</source><translation>De zéro au maximum, entre deux valeurs, ou en fraction d'une limite</translation></message>
<message><source>Global buckling factor</source><translation>Facteur critique global</translation></message>
<message><source>Height on paper</source><translation>Hauteur sur le papier</translation></message>
<message><source>How far along that it is</source><translation>À quelle fraction de sa longueur</translation></message>
<message><source>How far the peak stands from the axis; 0 is automatic</source><translation>Distance du maximum à l'axe ; 0 pour automatique</translation></message>
<message><source>How many bands of colour, up to 20; 0 is smooth</source><translation>Nombre de bandes de couleur, jusqu'à 20 ; 0 pour un dégradé</translation></message>
<message><source>How many modes are found</source><translation>Nombre de modes calculés</translation></message>
<message><source>How many pages the sheet has</source><translation>Nombre de pages de la feuille</translation></message>
<message><source>How much of the arc is drawn</source><translation>Portion de l'arc qui est dessinée</translation></message>
<message><source>How the file was read</source><translation>Comment le fichier a été lu</translation></message>
<message><source>How the solid is cut at its end</source><translation>Comment le solide est coupé à sa fin</translation></message>
<message><source>How the solid is cut at its start</source><translation>Comment le solide est coupé à son début</translation></message>
<message><source>I-beam</source><translation>Poutre en I</translation></message>
<message><source>Identifies the last input</source><translation>Identifie les dernières données</translation></message>
<message><source>Identifies the solved input</source><translation>Identifie les données résolues</translation></message>
<message><source>Import</source><translation>Importation</translation></message>
<message><source>It stays on a stretch, and does not run off</source><translation>Elle reste sur un tronçon, sans en sortir</translation></message>
<message><source>Its case is left out of all combinations on purpose</source><translation>Son cas est volontairement exclu de toutes les combinaisons</translation></message>
<message><source>Its name in the catalogue, if it has one</source><translation>Son nom dans le catalogue, s'il en a un</translation></message>
<message><source>Its own inertia per length</source><translation>Son inertie propre par unité de longueur</translation></message>
<message><source>Its own moment of inertia, about an axis along z</source><translation>Son moment d'inertie propre, autour d'un axe parallèle à z</translation></message>
<message><source>Its span's supports, by mark</source><translation>Les appuis de sa travée, par repère</translation></message>
<message><source>Its station over the member's length</source><translation>Son abscisse rapportée à la longueur de la barre</translation></message>
<message><source>Its supports, loads, diaphragms and masses are named by what they are, until renamed</source><translation>Ses appuis, charges, diaphragmes et masses sont nommés d'après leur nature, tant qu'ils ne sont pas renommés</translation></message>
<message><source>Its vertex, edge or face, such as Face3</source><translation>Son sommet, son arête ou sa face, par exemple Face3</translation></message>
<message><source>J by thin-wall theory</source><translation>J selon la théorie des parois minces</translation></message>
<message><source>Keep the section's shape here</source><translation>Conserver ici la forme de la section</translation></message>
<message><source>Largest twist by each theory, in radians</source><translation>Rotation de torsion maximale par théorie, en radians</translation></message>
<message><source>Length along the normal of the profile</source><translation>Longueur selon la normale au profilé</translation></message>
<message><source>Length of the solid; 0 for a flat source</source><translation>Longueur du solide ; 0 pour une source plane</translation></message>
<message><source>Load</source><translation>Charge</translation></message>
<message><source>Load along the member</source><translation>Charge le long de la barre</translation></message>
<message><source>Load along the member where it ends</source><translation>Charge le long de la barre, à sa fin</translation></message>
<message><source>Load along the sketch's x</source><translation>Charge selon l'axe x de l'esquisse</translation></message>
<message><source>Load along the sketch's y</source><translation>Charge selon l'axe y de l'esquisse</translation></message>
<message><source>Load along x where it ends</source><translation>Charge selon x, à sa fin</translation></message>
<message><source>Load along y where it ends</source><translation>Charge selon y, à sa fin</translation></message>
<message><source>Local buckling factor</source><translation>Facteur critique de voilement local</translation></message>
<message><source>Lowest frequency</source><translation>Fréquence fondamentale</translation></message>
<message><source>Mass</source><translation>Masse</translation></message>
<message><source>Mass of all members</source><translation>Masse de toutes les barres</translation></message>
<message><source>Mass of the solid as it is built</source><translation>Masse du solide tel qu'il est construit</translation></message>
<message><source>Material</source><translation>Matériau</translation></message>
<message><source>Mcr of the lowest global mode</source><translation>Mcr du premier mode global</translation></message>
<message><source>Measure back from the end, and so move with it</source><translation>Mesurer depuis la fin, et donc la suivre</translation></message>
<message><source>Member</source><translation>Barre</translation></message>
<message><source>Moment about x, right-handed</source><translation>Moment autour de x, sens direct</translation></message>
<message><source>Moment about y, right-handed</source><translation>Moment autour de y, sens direct</translation></message>
<message><source>Multiple of the member's weight</source><translation>Multiple du poids de la barre</translation></message>
<message><source>Name the warnings above the title</source><translation>Citer les avertissements au-dessus du titre</translation></message>
<message><source>Ncr of the lowest global mode</source><translation>Ncr du premier mode global</translation></message>
<message><source>Number of closed cells</source><translation>Nombre de cellules fermées</translation></message>
<message><source>Number of different sections</source><translation>Nombre de sections différentes</translation></message>
<message><source>Number of members</source><translation>Nombre de barres</translation></message>
<message><source>Of each flange from outside in, in mm</source><translation>De chaque semelle, de l'extérieur vers l'intérieur, en mm</translation></message>
<message><source>Of each support in N: x, y, z</source><translation>De chaque appui, en N : x, y, z</translation></message>
<message><source>Of each support in N·mm: x, y, z</source><translation>De chaque appui, en N·mm : x, y, z</translation></message>
<message><source>Of each support in N·mm²</source><translation>De chaque appui, en N·mm²</translation></message>
<message><source>Of gravity, in the sketch's axes</source><translation>De la pesanteur, dans les axes de l'esquisse</translation></message>
<message><source>Of the solvers that were used</source><translation>Des solveurs utilisés</translation></message>
<message><source>Plate model</source><translation>Modèle de plaques</translation></message>
<message><source>Poisson's ratio ν</source><translation>Coefficient de Poisson ν</translation></message>
<message><source>Position</source><translation>Position</translation></message>
<message><source>Positive closes the arc; 0 is at first yield</source><translation>Positif, il ferme l'arc ; 0 pour le début de la plastification</translation></message>
<message><source>Profile</source><translation>Profilé</translation></message>
<message><source>Results</source><translation>Résultats</translation></message>
<message><source>Rigid in its plane</source><translation>Rigide dans son plan</translation></message>
<message><source>Run to the end of the member</source><translation>Aller jusqu'à la fin de la barre</translation></message>
<message><source>Schedule</source><translation>Nomenclature</translation></message>
<message><source>Second order takes equilibrium on the deformed member; automatic does so where that adds over 5%</source><translation>Le second ordre écrit l'équilibre sur la barre déformée ; le mode automatique le fait lorsque cela ajoute plus de 5 %</translation></message>
<message><source>Section</source><translation>Section</translation></message>
<message><source>Side of the centre of curvature</source><translation>Côté du centre de courbure</translation></message>
<message><source>Smaller gaps are closed; 0 is automatic</source><translation>Les écarts plus petits sont fermés ; 0 pour automatique</translation></message>
<message><source>Solid</source><translation>Solide</translation></message>
<message><source>Span by span takes the worst patterns; a case's moving loads travel together</source><translation>Travée par travée retient les dispositions les plus défavorables ; les charges mobiles d'un cas se déplacent ensemble</translation></message>
<message><source>Status</source><translation>État</translation></message>
<message><source>Take the length of the profile's solid</source><translation>Prendre la longueur du solide du profilé</translation></message>
<message><source>Tensile strength fu, for the design of a pierced member; 0 if it is not known</source><translation>Résistance à la traction fu, pour la justification d'une barre percée ; 0 si elle est inconnue</translation></message>
<message><source>The angle of a solid of revolution</source><translation>L'angle d'un solide de révolution</translation></message>
<message><source>The case or combination that governs</source><translation>Le cas ou la combinaison qui est déterminant</translation></message>
<message><source>The case or combination that has the weights</source><translation>Le cas ou la combinaison qui contient les poids</translation></message>
<message><source>The centroid, in global coordinates</source><translation>Le centre de gravité, en coordonnées globales</translation></message>
<message><source>The clause that governs</source><translation>La clause déterminante</translation></message>
<message><source>The cross-section</source><translation>La section transversale</translation></message>
<message><source>The design rule</source><translation>La règle de calcul</translation></message>
<message><source>The factor on each of the cases</source><translation>Le coefficient de chacun des cas</translation></message>
<message><source>The factors of the global modes</source><translation>Les facteurs des modes globaux</translation></message>
<message><source>The format of the object's properties</source><translation>Le format des propriétés de l'objet</translation></message>
<message><source>The frequencies of the modes in Hz</source><translation>Les fréquences des modes, en Hz</translation></message>
<message><source>The fusions that hold it</source><translation>Les fusions qui le contiennent</translation></message>
<message><source>The governing value</source><translation>La valeur déterminante</translation></message>
<message><source>The high end of the colours, in N, mm or MPa</source><translation>La borne haute des couleurs, en N, mm ou MPa</translation></message>
<message><source>The highest class of the section</source><translation>La classe la plus élevée de la section</translation></message>
<message><source>The highest station that it reaches</source><translation>La plus grande abscisse qu'elle atteint</translation></message>
<message><source>The holes, slots and copes that were found</source><translation>Les trous, trous oblongs et grugeages trouvés</translation></message>
<message><source>The kind of load</source><translation>Le type de charge</translation></message>
<message><source>The kind of mass</source><translation>Le type de masse</translation></message>
<message><source>The largest initial movement, in the shape of the lowest global buckling mode</source><translation>Le plus grand déplacement initial, selon la forme du premier mode d'instabilité globale</translation></message>
<message><source>The largest size, in N, mm or MPa</source><translation>La plus grande valeur absolue, en N, mm ou MPa</translation></message>
<message><source>The last label that it was given</source><translation>La dernière étiquette qui lui a été donnée</translation></message>
<message><source>The length along the member over which it bears, centred on its station; 0 is a point</source><translation>La longueur d'appui le long de la barre, centrée sur son abscisse ; 0 pour un point</translation></message>
<message><source>The library material last chosen</source><translation>Le dernier matériau choisi dans la bibliothèque</translation></message>
<message><source>The limit on the quantity's size</source><translation>La limite de la valeur absolue de la grandeur</translation></message>
<message><source>The load case that it belongs to</source><translation>Le cas de charge auquel elle appartient</translation></message>
<message><source>The load cases that act together</source><translation>Les cas de charge qui agissent ensemble</translation></message>
<message><source>The loading of an envelope that gives it</source><translation>Le chargement d'une enveloppe qui le donne</translation></message>
<message><source>The loading of an envelope that is taken</source><translation>Le chargement retenu dans une enveloppe</translation></message>
<message><source>The loading that gives each peak</source><translation>Le chargement qui donne chaque maximum</translation></message>
<message><source>The loading that gives it</source><translation>Le chargement qui le donne</translation></message>
<message><source>The loads</source><translation>Les charges</translation></message>
<message><source>The loads that are shown</source><translation>Les charges affichées</translation></message>
<message><source>The low end of the colours, in N, mm or MPa</source><translation>La borne basse des couleurs, en N, mm ou MPa</translation></message>
<message><source>The lowest of the three factors</source><translation>Le plus faible des trois facteurs</translation></message>
<message><source>The lowest station that it reaches</source><translation>La plus petite abscisse qu'elle atteint</translation></message>
<message><source>The mass</source><translation>La masse</translation></message>
<message><source>The mass per length</source><translation>La masse par unité de longueur</translation></message>
<message><source>The mass per length where it ends</source><translation>La masse par unité de longueur, à sa fin</translation></message>
<message><source>The material that the mass is for</source><translation>Le matériau pour lequel la masse est donnée</translation></message>
<message><source>The member that is designed</source><translation>La barre à justifier</translation></message>
<message><source>The member whose results are shown</source><translation>La barre dont les résultats sont affichés</translation></message>
<message><source>The member's loading or envelope that is drawn</source><translation>Le chargement ou l'enveloppe de la barre qui est dessiné</translation></message>
<message><source>The member's shown loads soften or stiffen it</source><translation>Les charges affichées de la barre l'assouplissent ou la raidissent</translation></message>
<message><source>The member, profile or curved beam</source><translation>La barre, le profilé ou la poutre courbe</translation></message>
<message><source>The member, under its shown loading</source><translation>La barre, sous son chargement affiché</translation></message>
<message><source>The member, with its masses</source><translation>La barre, avec ses masses</translation></message>
<message><source>The mode that is drawn</source><translation>Le mode dessiné</translation></message>
<message><source>The names of the global modes</source><translation>Les noms des modes globaux</translation></message>
<message><source>The names of the modes</source><translation>Les noms des modes</translation></message>
<message><source>The notes and warnings as data</source><translation>Les remarques et avertissements sous forme de données</translation></message>
<message><source>The object whose geometry is followed</source><translation>L'objet dont la géométrie est suivie</translation></message>
<message><source>The object whose results are shown</source><translation>L'objet dont les résultats sont affichés</translation></message>
<message><source>The objects whose solids are listed</source><translation>Les objets dont les solides sont listés</translation></message>
<message><source>The opening at which it is, if any</source><translation>L'ouverture où il se trouve, le cas échéant</translation></message>
<message><source>The order that gave the results</source><translation>L'ordre qui a donné les résultats</translation></message>
<message><source>The point of the section. With the shear centre, an axial force acts at the centroid</source><translation>Le point de la section. Avec le centre de cisaillement, une force axiale agit au centre de gravité</translation></message>
<message><source>The point of the signature curve</source><translation>Le point de la courbe de signature</translation></message>
<message><source>The profile or member</source><translation>Le profilé ou la barre</translation></message>
<message><source>The profile, member or schedule</source><translation>Le profilé, la barre ou la nomenclature</translation></message>
<message><source>The schedule</source><translation>La nomenclature</translation></message>
<message><source>The section's mark, by the profile's name</source><translation>Le repère de la section, par nom de profilé</translation></message>
<message><source>The share of those loads that counts as mass</source><translation>La fraction de ces charges qui compte comme masse</translation></message>
<message><source>The shear centre by thin-wall theory</source><translation>Le centre de cisaillement selon la théorie des parois minces</translation></message>
<message><source>The shear centre of shear strain alone</source><translation>Le centre de cisaillement de la seule déformation de cisaillement</translation></message>
<message><source>The shear centre, in global coordinates</source><translation>Le centre de cisaillement, en coordonnées globales</translation></message>
<message><source>The size that was drawn</source><translation>La taille dessinée</translation></message>
<message><source>The sketch, faces, edges or solid</source><translation>L'esquisse, les faces, les arêtes ou le solide</translation></message>
<message><source>The solids that are no members, and why</source><translation>Les solides qui ne sont pas des barres, et pourquoi</translation></message>
<message><source>The solids whose material it takes</source><translation>Les solides dont elle prend le matériau</translation></message>
<message><source>The source is a solid of revolution</source><translation>La source est un solide de révolution</translation></message>
<message><source>The span that it covers, or whose middle it takes</source><translation>La travée couverte, ou dont le milieu est pris</translation></message>
<message><source>The status, warnings and notes as data</source><translation>L'état, les avertissements et les remarques sous forme de données</translation></message>
<message><source>The supports</source><translation>Les appuis</translation></message>
<message><source>The theories that could solve the member</source><translation>Les théories qui ont pu résoudre la barre</translation></message>
<message><source>The theory that gave the results</source><translation>La théorie qui a donné les résultats</translation></message>
<message><source>The type of the stress field: A, B or C</source><translation>Le type du champ de contraintes : A, B ou C</translation></message>
<message><source>The units that it was drawn in</source><translation>Les unités dans lesquelles il a été dessiné</translation></message>
<message><source>The value of the largest size, in N, mm or MPa</source><translation>La valeur la plus grande en valeur absolue, en N, mm ou MPa</translation></message>
<message><source>The value of the largest size, in N, mm or radians</source><translation>La valeur la plus grande en valeur absolue, en N, mm ou radians</translation></message>
<message><source>The view that is marked</source><translation>La vue annotée</translation></message>
<message><source>The view, to recompute after</source><translation>La vue, après laquelle recalculer</translation></message>
<message><source>The warnings in one text, for a cell</source><translation>Les avertissements en un seul texte, pour une cellule</translation></message>
<message><source>Thickness of all walls without their own</source><translation>Épaisseur de toutes les parois qui n'ont pas la leur</translation></message>
<message><source>Thickness of the plate</source><translation>Épaisseur de la plaque</translation></message>
<message><source>ThinWall</source><translation>ThinWall</translation></message>
<message><source>Those of the members</source><translation>Ceux des barres</translation></message>
<message><source>Those to cover; empty is all strength combinations</source><translation>Ceux à couvrir ; vide pour toutes les combinaisons de résistance</translation></message>
<message><source>Torque about the member's axis, right-handed</source><translation>Couple autour de l'axe de la barre, sens direct</translation></message>
<message><source>Torque per length where it ends</source><translation>Couple par unité de longueur, à sa fin</translation></message>
<message><source>Torque per length, right-handed</source><translation>Couple par unité de longueur, sens direct</translation></message>
<message><source>Up to 1 passes</source><translation>Admis jusqu'à 1</translation></message>
<message><source>Vary linearly from start to end</source><translation>Varier linéairement du début à la fin</translation></message>
<message><source>Vibration</source><translation>Vibrations</translation></message>
<message><source>Walls with their own thickness</source><translation>Parois ayant leur propre épaisseur</translation></message>
<message><source>What counts as 1, in N, mm or MPa; 0 is the yield stress, over √3 for shear</source><translation>Ce qui vaut 1, en N, mm ou MPa ; 0 pour la limite d'élasticité, divisée par √3 en cisaillement</translation></message>
<message><source>What is added to the member, and is left out</source><translation>Ce qui est ajouté à la barre, et négligé</translation></message>
<message><source>What is checked, by its size</source><translation>Ce qui est vérifié, en valeur absolue</translation></message>
<message><source>What is drawn</source><translation>Ce qui est dessiné</translation></message>
<message><source>What is plotted</source><translation>Ce qui est tracé</translation></message>
<message><source>What is plotted over the walls</source><translation>Ce qui est tracé sur les parois</translation></message>
<message><source>What is shown</source><translation>Ce qui est affiché</translation></message>
<message><source>What is worth knowing, but asks for no action</source><translation>Ce qu'il est bon de savoir, mais qui ne demande aucune action</translation></message>
<message><source>What it carries when it vibrates</source><translation>Ce qu'elle porte lorsqu'elle vibre</translation></message>
<message><source>What it was generated from</source><translation>Ce à partir de quoi elle a été générée</translation></message>
<message><source>What its case is, for generated combinations</source><translation>La nature de son cas, pour les combinaisons générées</translation></message>
<message><source>What its spans know it by</source><translation>Ce par quoi ses travées le reconnaissent</translation></message>
<message><source>What places it along the member. Typing a station ends any other</source><translation>Ce qui fixe sa position le long de la barre. Saisir une abscisse annule tout autre choix</translation></message>
<message><source>What that was when last seen</source><translation>Son état lorsqu'il a été vu pour la dernière fois</translation></message>
<message><source>What the solid is called</source><translation>Le nom du solide</translation></message>
<message><source>What the solid is known by</source><translation>Ce par quoi le solide est reconnu</translation></message>
<message><source>What the verdict does not cover</source><translation>Ce que le verdict ne couvre pas</translation></message>
<message><source>What was in doubt when the file was read</source><translation>Ce qui était incertain à la lecture du fichier</translation></message>
<message><source>Where it ends along the member</source><translation>Sa fin le long de la barre</translation></message>
<message><source>Where it is</source><translation>Sa position</translation></message>
<message><source>Where it is, in global coordinates</source><translation>Sa position, en coordonnées globales</translation></message>
<message><source>Where it starts along the member</source><translation>Son début le long de la barre</translation></message>
<message><source>Where the governing value occurs</source><translation>Où se produit la valeur déterminante</translation></message>
<message><source>Where the member is cut</source><translation>Où la barre est coupée</translation></message>
<message><source>Where the member starts and ends within mitres and other end cuts</source><translation>Où la barre commence et finit dans les onglets et autres coupes d'extrémité</translation></message>
<message><source>Where the results need care</source><translation>Où les résultats demandent de la prudence</translation></message>
<message><source>Where the von Mises stress is largest</source><translation>Où la contrainte de von Mises est maximale</translation></message>
<message><source>Where the walls last were</source><translation>La dernière position des parois</translation></message>
<message><source>Where to cut, from the solid's start</source><translation>Où couper, depuis le début du solide</translation></message>
<message><source>Whether the edges are the walls' centre lines or the outline of the material</source><translation>Si les arêtes sont les lignes moyennes des parois ou le contour de la matière</translation></message>
<message><source>Which global mode, counted from the lowest</source><translation>Quel mode global, à partir du plus bas</translation></message>
<message><source>Which kind of buckling has the lowest factor</source><translation>Quel type d'instabilité a le facteur le plus faible</translation></message>
<message><source>Which mode is drawn, counted from the lowest</source><translation>Quel mode est dessiné, à partir du plus bas</translation></message>
<message><source>Which of its pages this is</source><translation>De laquelle de ses pages il s'agit</translation></message>
<message><source>Which of several separate parts; 0 if only one</source><translation>Laquelle de plusieurs parties distinctes ; 0 s'il n'y en a qu'une</translation></message>
<message><source>Which solid of the source, from 1</source><translation>Quel solide de la source, à partir de 1</translation></message>
<message><source>Which stresses</source><translation>Quelles contraintes</translation></message>
<message><source>Which way the limit acts</source><translation>Dans quel sens agit la limite</translation></message>
<message><source>Width on paper</source><translation>Largeur sur le papier</translation></message>
<message><source>Yield stress fy; 0 if it is not known</source><translation>Limite d'élasticité fy ; 0 si elle est inconnue</translation></message>
<message><source>Young's modulus E</source><translation>Module de Young E</translation></message>
<message><source>x in the coordinates of the profile's sketch</source><translation>x dans les coordonnées de l'esquisse du profilé</translation></message>
<message><source>y in the coordinates of the profile's sketch</source><translation>y dans les coordonnées de l'esquisse du profilé</translation></message>
</context></TS>
