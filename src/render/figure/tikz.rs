use super::{Anchor, COLOURS, DASHES, Pen, Scene, Shape};
use crate::render::tex::escape;

pub fn draw(scene: &Scene) -> String {
    // TeX's lengths end at 16,384 points.
    let spot = |[x, y]: &[f64; 2]| format!("({:.1},{:.1})", x.clamp(-5e3, 5e3), y.clamp(-5e3, 5e3));
    let shape = |shape: &Shape| match shape {
        Shape::Line(spots, _) if spots.len() < 2 => String::new(),
        Shape::Line(spots, pen) => {
            let style = match pen {
                Pen::Grid => "black!15,line width=.3pt".into(),
                Pen::Thin => "black!65,line width=.4pt".into(),
                Pen::Curve(index) => {
                    let dashes: String = DASHES[*index]
                        .iter()
                        .zip(["on", "off"].iter().cycle())
                        .map(|(length, word)| format!("{word} {:.1}pt ", f64::from(*length) * 0.6))
                        .collect();
                    format!(
                        "geosheet{index},line width=.8pt{}",
                        if dashes.is_empty() {
                            dashes
                        } else {
                            format!(",dash pattern={}", dashes.trim_end())
                        }
                    )
                }
            };
            format!(
                "\\draw[{style}] {};\n",
                spots
                    .iter()
                    .map(spot)
                    .collect::<Vec<_>>()
                    .chunks(8)
                    .map(|line| line.join("--"))
                    .collect::<Vec<_>>()
                    .join("--\n")
            )
        }
        Shape::Dot(at, is_filled) => {
            format!(
                "\\draw[fill={}] {} circle (1.5pt);\n",
                if *is_filled { "black" } else { "white" },
                spot(at)
            )
        }
        Shape::Text(at, text, anchor) => {
            let anchor = match anchor {
                Anchor::Start => "west",
                Anchor::Middle => "center",
                Anchor::End => "east",
            };
            format!(
                "\\node[anchor={anchor},inner sep=0pt] at {} {{{}}};\n",
                spot(at),
                escape(text)
            )
        }
    };
    let colours: String = COLOURS
        .iter()
        .enumerate()
        .map(|(index, colour)| format!("\\definecolor{{geosheet{index}}}{{HTML}}{{{colour}}}"))
        .collect();
    format!(
        "\\begin{{tikzpicture}}[x=.6pt,y=-.6pt,font=\\footnotesize]{colours}\n{}\\end{{tikzpicture}}\n",
        scene.shapes.iter().map(shape).collect::<String>()
    )
}
