package org.vitrine.http;

import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;

/** @param headers by their names in any letter case */
public record WholeResponse(int status, UnaryOperator<String> headers, ByteBuffer body) {}
