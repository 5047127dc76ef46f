using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Syntax;

/// <summary>Reads the statements of a program.</summary>
internal sealed class ProgramParser(SourceFile file) : RuleParser(file)
{
    protected override StatementSyntax? ParseStatement()
    {
        if (AtRule)
        {
            return base.ParseStatement();
        }

        if (TryTakeKeyword("program"))
        {
            return new ProgramSyntax(Expect(TokenKind.Word, "the program's name"));
        }

        if (TryTakeKeyword("series"))
        {
            return new SeriesSyntax(At(TokenKind.Word) ? Take() : Expect(TokenKind.Literal, "a series such as 0BA8"));
        }

        if (TryTakeKeyword("use"))
        {
            return new UseSyntax(Expect(TokenKind.Text, "a path in quotation marks"));
        }

        if (TryTakeKeyword("block"))
        {
            return ParseDefinition();
        }

        if (TryTakeKeyword("map"))
        {
            ExpressionSyntax value = ParseExpression();
            Expect("at");
            return new MapSyntax(value, ParseExpression());
        }

        if (TryTakeKeyword("device"))
        {
            Token name = Expect(TokenKind.Word, "the device's name");
            Expect(TokenKind.Equals, "'='");
            return new DeviceSyntax(name, ParseExpression());
        }

        if (TryTakeKeyword("transfer"))
        {
            return ParseTransfer();
        }

        if (TryTakeKeyword("place"))
        {
            return ParsePlace();
        }

        if (At(TokenKind.Word))
        {
            return ParseDeclaration();
        }

        if (!At(TokenKind.CloseBrace))
        {
            Missing("a statement such as 'Q1 = I1'");
        }

        return null;
    }

    private TransferSyntax ParseTransfer()
    {
        ExpressionSyntax range = ParseExpression();
        bool writes = TryTake("to");
        if (!writes && !TryTake("from"))
        {
            Missing("'from' or 'to'");
        }

        return new TransferSyntax(range, writes, ParseExpression(), !writes && TryTake("else") ? ParseExpression() : null);
    }

    private PlaceSyntax ParsePlace()
    {
        Token name = Expect(TokenKind.Word, "a block or a terminal");
        Expect("at");
        Expect(TokenKind.OpenParenthesis, "a position such as (120, 40)");
        ExpressionSyntax x = ParseExpression();
        Expect(TokenKind.Comma, "','");
        ExpressionSyntax y = ParseExpression();
        Expect(TokenKind.CloseParenthesis, "')'");
        return new PlaceSyntax(name, x, y);
    }

    private DeclarationSyntax ParseDeclaration()
    {
        Token first = Take();
        bool atSource = At("from") && Peek(1).Kind == TokenKind.Word && !Peek(1).Is("from");
        DeclarationSyntax declaration = new(first, At(TokenKind.Word) && !atSource ? Take() : null);
        if (TryTake("from"))
        {
            return declaration with { From = ParseExpression(), Else = TryTake("else") ? ParseExpression() : null };
        }

        if (AtStatementEnd)
        {
            return declaration;
        }

        Expect(TokenKind.Equals, "'='");
        declaration = declaration with { Value = ParseExpression(), To = TryTake("to") ? ParseExpression() : null };
        while (true)
        {
            if (declaration.Retentive is null && At("retentive"))
            {
                declaration = declaration with { Retentive = Take() };
            }
            else if (declaration.Protected is null && At("protected"))
            {
                declaration = declaration with { Protected = Take() };
            }
            else if (declaration.Safe is null && TryTake("safe"))
            {
                declaration = declaration with { Safe = ParseExpression() };
            }
            else
            {
                return declaration;
            }
        }
    }

    private DefinitionSyntax ParseDefinition()
    {
        Token name = Expect(TokenKind.Word, "the function's name");
        Expect(TokenKind.OpenParenthesis, "'(' and the inputs");
        List<PortSyntax> ports = ParseSeparated(TokenKind.CloseParenthesis, ")", () =>
            new PortSyntax(Expect(TokenKind.Word, "an input or a parameter"), TryTake(TokenKind.Colon) ? ParseExpression() : null));
        Expect(TokenKind.Arrow, "'->' and the outputs");
        Expect(TokenKind.OpenParenthesis, "'(' and the outputs");
        List<Token> outputs = ParseSeparated(TokenKind.CloseParenthesis, ")", () => Expect(TokenKind.Word, "an output"));
        if (!MoveToOpenBrace())
        {
            Missing("'{'");
        }

        // The body is still read after a mistake in the head, or its statements would count as the program's.
        bool broken = Recover();
        while (!AtStatementEnd && !At(TokenKind.OpenBrace))
        {
            Skip(1);
        }

        Token? brace = MoveToOpenBrace() ? Take() : null;
        List<StatementSyntax> body = ParseStatements(inDefinition: true);
        if (!TryTake(TokenKind.CloseBrace))
        {
            if (!broken && brace is { } open)
            {
                Diagnostics.Add(Unclosed(open));
            }

            // Back to the line break, so that the next definition is a statement of its own.
            Skip(At(TokenKind.Word) && Peek(-1).Kind == TokenKind.NewLine ? -1 : 0);
            broken = true;
        }

        return new DefinitionSyntax(name, ports, outputs, body) { IsBroken = broken };
    }

    private bool MoveToOpenBrace()
    {
        int ahead = 0;
        while (Peek(ahead).Kind == TokenKind.NewLine)
        {
            ahead++;
        }

        bool found = Peek(ahead).Kind == TokenKind.OpenBrace;
        Skip(found ? ahead : 0);
        return found;
    }
}
