<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{HH:mm:ss.SSS} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <!-- It would log a port in use, which the command reports itself. -->
  <logger name="io.javalin.Javalin" level="OFF"/>
  <root level="${TALKAROUND_LOG:-ERROR}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
