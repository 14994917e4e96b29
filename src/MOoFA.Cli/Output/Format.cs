namespace MOoFA.Cli;

internal enum Format
{
    Table,
    Markdown,
    Csv,
    Json,
    Html,
}
