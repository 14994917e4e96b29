namespace MOoFA.Analysis;

/// <summary>A front of two objectives, drawn over the true one.</summary>
internal sealed record FigurePanel(string Title, string Caption, PointSet Front, PointSet Reference);

internal sealed record Figure(string Title, IReadOnlyList<FigurePanel> Panels);

/// <summary>Writes a page of small plots of different problems, as a paper's figures are.</summary>
internal static class FigureReport
{
    public static void Save(string path, string title, string introduction, IEnumerable<Figure> figures) =>
        SafeFile.WriteText(path, page => ReportPage.Write(page, title, "figures.html", ["common", "figures"], json =>
        {
            json.WriteStartObject();
            json.WriteString("introduction", introduction);
            json.WriteObjects("figures", figures, figure =>
            {
                json.WriteString("title", figure.Title);
                json.WriteObjects("panels", figure.Panels, panel =>
                {
                    json.WriteString("title", panel.Title);
                    json.WriteString("caption", panel.Caption);
                    json.WritePoints("front", panel.Front);
                    json.WritePoints("reference", panel.Reference);
                });
            });
            json.WriteEndObject();
        }));
}
