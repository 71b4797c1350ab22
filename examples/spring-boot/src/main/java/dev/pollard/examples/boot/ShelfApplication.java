package dev.pollard.examples.boot;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** A shelf on which each user keeps files. It prints the password of "user" when it starts. */
@SpringBootApplication
public class ShelfApplication {
  public static void main(String[] args) {
    SpringApplication.run(ShelfApplication.class, args);
  }

  @Bean
  SecurityFilterChain security(HttpSecurity http) {
    return http.authorizeHttpRequests(paths -> paths.anyRequest().authenticated())
        .formLogin(login -> login.loginPage("/login").permitAll())
        .build();
  }
}
